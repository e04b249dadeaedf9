package opennlp.tools.parser;

/** Makes the kind of parser that a model was trained for. */
public final class ParserFactory {
  private ParserFactory() {}

  public static Parser create(ParserModel model) {
    return create(
        model,
        AbstractBottomUpParser.defaultBeamSize,
        AbstractBottomUpParser.defaultAdvancePercentage);
  }

  /**
   * A parser that searches more or less widely.
   *
   * @param beamSize how many hypotheses go on in each round
   * @param advancePercentage the share of a decision's probability that is followed up, above 0 and
   *     up to 1
   */
  public static Parser create(ParserModel model, int beamSize, double advancePercentage) {
    return switch (model.getParserType()) {
      case CHUNKING -> new opennlp.tools.parser.chunking.Parser(model, beamSize, advancePercentage);
      case TREEINSERT ->
          new opennlp.tools.parser.treeinsert.Parser(model, beamSize, advancePercentage);
    };
  }
}
