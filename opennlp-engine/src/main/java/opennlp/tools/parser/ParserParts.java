package opennlp.tools.parser;

import opennlp.engine.linear.LinearModel;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.postag.POSModel;
import org.jspecify.annotations.Nullable;

/** What a parser model consists of. Only a tree-insert parser has {@code attach}. */
record ParserParts(
    ParserType type,
    LinearModel build,
    LinearModel check,
    @Nullable LinearModel attach,
    POSModel tagger,
    ChunkerModel chunker,
    HeadRules rules) {
  ParserParts with(LinearModel otherBuild, LinearModel otherCheck) {
    return new ParserParts(type, otherBuild, otherCheck, attach, tagger, chunker, rules);
  }

  ParserParts with(POSModel otherTagger, ChunkerModel otherChunker) {
    return new ParserParts(type, build, check, attach, otherTagger, otherChunker, rules);
  }
}
