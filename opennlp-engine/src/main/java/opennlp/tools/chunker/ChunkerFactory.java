package opennlp.tools.chunker;

import java.util.List;
import opennlp.engine.container.Extensions;
import opennlp.engine.container.ModelContents;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.engine.template.Transitions;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.TokenTag;
import org.jspecify.annotations.Nullable;

/** The features and validator of a chunker model. Extend it to supply your own. */
public class ChunkerFactory extends BaseToolFactory {
  public ChunkerFactory() {}

  /** A factory of the named subclass, or of this class for null. */
  public static ChunkerFactory create(@Nullable String subclassName) throws InvalidFormatException {
    return Extensions.createOrDefault(ChunkerFactory.class, subclassName);
  }

  /** The features, spelt as the model was trained with them. */
  public ChunkerContextGenerator getContextGenerator() {
    return new ChunkFeatures(
        artifactProvider instanceof ModelContents<?> model
            && model.classifier().labels().stream()
                .anyMatch(
                    outcome -> model.classifier().knows(ChunkFeatures.BEFORE_LAST + outcome)));
  }

  /** Allows {@code I-X} only after {@code B-X} or {@code I-X}. */
  public SequenceValidator<TokenTag> getSequenceValidator() {
    return new Transitions<>(
        (last, next) ->
            !next.startsWith("I-")
                || (last != null
                    && last.length() == next.length()
                    && last.endsWith(next.substring(2))));
  }

  final List<Template> templates() {
    ChunkerContextGenerator generator = getContextGenerator();
    return Templates.of(
        generator,
        (sentence, index, outcomes) ->
            generator.getContext(index, sentence.tokens(), sentence.tags(), outcomes));
  }

  final Constraint.Source constraint() {
    return Constraint.of(
        getSequenceValidator(), sentence -> TokenTag.create(sentence.tokens(), sentence.tags()));
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {}
}
