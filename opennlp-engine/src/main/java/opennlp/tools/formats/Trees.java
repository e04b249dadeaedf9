package opennlp.tools.formats;

import java.util.List;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.ObjectStream;

/** What the formats of bracketed trees share. */
final class Trees {
  static final CorpusOption FUNCTION_TAGS =
      CorpusOption.flag(
          "-fun", "Keeps the first function tag of each label, as in NP-SBJ. Default: false.");
  static final CorpusOption TRACES =
      CorpusOption.flag("-traces", "Keeps traces such as *T*-1 as words. Default: true.");

  private Trees() {}

  static ObjectStream<Parse> read(ObjectStream<String> lines, CorpusSource source) {
    return new ParseSampleStream(
        lines, source.flag(FUNCTION_TAGS, false), source.flag(TRACES, true));
  }

  static POSSample tagged(Parse tree) {
    List<Parse> nodes = List.of(tree.getTagNodes());
    return new POSSample(
        nodes.stream().map(Parse::getCoveredText).toList(),
        nodes.stream().map(Parse::getType).toList());
  }
}
