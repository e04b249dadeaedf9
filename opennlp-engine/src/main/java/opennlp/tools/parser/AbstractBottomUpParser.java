package opennlp.tools.parser;

import java.io.IOException;
import java.util.List;
import opennlp.engine.container.Manifest;
import opennlp.engine.text.Notices;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.TrainingParameters;

/** What the two kinds of parser share. Threads may share a parser. */
public abstract class AbstractBottomUpParser implements Parser {
  /** The type of the root of a complete tree. */
  public static final String TOP_NODE = "TOP";

  /** The type of the root of an incomplete tree. */
  public static final String INC_NODE = "INC";

  /** The type of a token. */
  public static final String TOK_NODE = "TK";

  public static final int defaultBeamSize = 20;

  public static final double defaultAdvancePercentage = 0.95;

  /** A longer sentence gets its tags under an {@code INC} root, and a warning. */
  public static final int MAX_TOKENS = 1000;

  private final ParserModel model;
  private final POSTaggerME tagger;
  private final int beamSize;
  private final double advance;

  /** For the two parsers of this library. */
  protected AbstractBottomUpParser(
      ParserType type, ParserModel model, int beamSize, double advancePercentage) {
    if (model.getParserType() != type) {
      throw new IllegalArgumentException(
          "This is a "
              + model.getParserType()
              + " model, not a "
              + type
              + " one. Use ParserFactory.create.");
    }
    if (beamSize < 1 || beamSize > Manifest.MAX_BEAM_SIZE) {
      throw new IllegalArgumentException(
          "The beam size is "
              + beamSize
              + ", but must be from 1 to "
              + Manifest.MAX_BEAM_SIZE
              + ".");
    }
    if (!(advancePercentage > 0 && advancePercentage <= 1)) {
      throw new IllegalArgumentException(
          "The advance percentage is "
              + advancePercentage
              + ", but must be above 0 and at most 1, such as 0.95.");
    }
    this.model = model;
    this.beamSize = beamSize;
    advance = advancePercentage;
    tagger = new POSTaggerME(model.getParserTaggerModel());
  }

  /** Trains all parts of a model. It reads the trees once, into memory. */
  protected static ParserModel train(
      ParserType type,
      String language,
      ObjectStream<Parse> trees,
      HeadRules rules,
      TrainingParameters parameters)
      throws IOException {
    return new ParserTraining(type, trees, rules, parameters).model(language);
  }

  @Override
  public final Parse parse(Parse tokens) {
    return parse(tokens, 1)[0];
  }

  @Override
  public final Parse[] parse(Parse tokens, int numParses) {
    if (numParses < 1) {
      throw new IllegalArgumentException("Asked for " + numParses + " parses; ask for at least 1.");
    }
    Nodes nodes = new Nodes(tokens, model.getHeadRules());
    String[] words = nodes.words();
    if (words.length == 0) {
      return new Parse[] {nodes.root(TOP_NODE, List.of(), 0)};
    }
    if (words.length > MAX_TOKENS) {
      Notices.warn(
          "A sentence of "
              + words.length
              + " tokens gets tags but no phrases, as the limit is "
              + MAX_TOKENS
              + ". Split it into sentences.");
      Sequence tags = tagger.tagWithProbs(words);
      return new Parse[] {nodes.root(INC_NODE, List.of(nodes.tagged(tags)), tags.getScore())};
    }
    Moves<?> moves =
        switch (model.getParserType()) {
          case CHUNKING -> new ShiftReduceMoves(model, nodes, advance);
          case TREEINSERT -> new InsertMoves(model, nodes, advance);
        };
    return new Search<>(
            nodes, moves, new Chunkings(model.getParserChunkerModel(), nodes), beamSize, numParses)
        .run(tagger.topKSequences(words));
  }
}
