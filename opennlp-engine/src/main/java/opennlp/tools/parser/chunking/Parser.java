package opennlp.tools.parser.chunking;

import java.io.IOException;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.HeadRules;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.ParserType;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/**
 * Groups chunks into phrases from left to right, as a shift-reduce parser does. Threads may share a
 * parser.
 */
public final class Parser extends AbstractBottomUpParser {
  public Parser(ParserModel model) {
    this(model, defaultBeamSize, defaultAdvancePercentage);
  }

  /** See {@link ParserFactory#create(ParserModel, int, double)}. */
  public Parser(ParserModel model, int beamSize, double advancePercentage) {
    super(ParserType.CHUNKING, model, beamSize, advancePercentage);
  }

  /**
   * Trains a model. A parameter holds for all its parts, or for the one that its prefix names, as
   * in {@code build.Cutoff}.
   */
  public static ParserModel train(
      String language, ObjectStream<Parse> trees, HeadRules rules, TrainingParameters parameters)
      throws IOException {
    return train(ParserType.CHUNKING, language, trees, rules, parameters);
  }
}
