package opennlp.engine.template;

import java.util.List;
import java.util.function.Function;
import opennlp.engine.decode.ContextLattice;
import opennlp.engine.decode.LabelFilter;
import opennlp.tools.util.SequenceValidator;

/** A sequence validator, bound to a model's label ids. */
public interface Constraint {
  LabelFilter filter(Sentence sentence);

  /** Whether the allowed labels can depend on earlier ones. */
  default boolean readsLabels() {
    return true;
  }

  /** A validator that can be bound. Ours are, and need no strings. */
  interface Source {
    Constraint over(List<String> labels);
  }

  /** Any validator: a user's is called with the names of the labels. */
  static <T> Source of(SequenceValidator<T> validator, Function<Sentence, T[]> tokens) {
    if (validator instanceof Source ours) {
      return ours;
    }
    return labels -> sentence -> ContextLattice.filter(labels, validator, tokens.apply(sentence));
  }
}
