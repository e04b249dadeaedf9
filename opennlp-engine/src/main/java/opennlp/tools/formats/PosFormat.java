package opennlp.tools.formats;

import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.WordTagSampleStream;

/** The tagger's own format, read for its tokens. */
final class PosFormat implements CorpusFormat {
  @Override
  public String name() {
    return "pos";
  }

  @Override
  public void register(Registry registry) {
    Detokenized.register(
        registry, source -> new WordTagSampleStream(source.lines()), POSSample::getSentence);
  }
}
