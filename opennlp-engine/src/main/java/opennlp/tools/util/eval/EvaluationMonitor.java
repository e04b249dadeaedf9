package opennlp.tools.util.eval;

/** Is told of each sample that an evaluator has scored. */
public interface EvaluationMonitor<T> {
  default void correctlyClassified(T reference, T prediction) {}

  default void misclassified(T reference, T prediction) {
    missclassified(reference, prediction);
  }

  /** {@link #misclassified}, as Apache OpenNLP 2.1 spells it. Override either. */
  default void missclassified(T reference, T prediction) {}
}
