package opennlp.tools.formats;

import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;

/** The name finder's own format, read for its tokens. */
final class NameFinderFormat implements CorpusFormat {
  @Override
  public String name() {
    return "namefinder";
  }

  @Override
  public void register(Registry registry) {
    Detokenized.register(
        registry, source -> new NameSampleDataStream(source.lines()), NameSample::getSentence);
  }
}
