package opennlp.tools.formats;

import opennlp.engine.corpus.Streams;
import opennlp.tools.postag.POSSample;

/** The parser's own format, read for its tokens and tags. */
final class ParseFormat implements CorpusFormat {
  @Override
  public String name() {
    return "parse";
  }

  @Override
  public void register(Registry registry) {
    Opener<POSSample> tagged =
        source -> Streams.map(Trees.read(source.lines(), source), Trees::tagged);
    registry.add(POSSample.class, tagged, Trees.TRACES);
    Detokenized.register(registry, tagged, POSSample::getSentence, Trees.TRACES);
  }
}
