package opennlp.tools.parser;

import opennlp.engine.template.Transitions;
import opennlp.tools.chunker.ChunkerContextGenerator;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.TokenTag;

/**
 * The features and validator of the chunker in a parser model, whose outcomes are {@code S-X},
 * {@code C-X} and {@code O}.
 */
public final class ParserChunkerFactory extends ChunkerFactory {
  static final Transitions<TokenTag> TRANSITIONS =
      new Transitions<>(
          (last, next) ->
              !next.startsWith(Label.CONTINUE)
                  || (last != null
                      && (last.equals(next)
                          || last.equals(Label.START + next.substring(Label.CONTINUE.length())))));

  public ParserChunkerFactory() {}

  @Override
  public ChunkerContextGenerator getContextGenerator() {
    return new ParserChunkFeatures();
  }

  @Override
  public SequenceValidator<TokenTag> getSequenceValidator() {
    return TRANSITIONS;
  }
}
