package opennlp.tools.ml.perceptron;

/**
 * Names the structured perceptron. It runs through the {@code train} of a tool that labels tokens.
 */
public final class SimplePerceptronSequenceTrainer {
  public static final String PERCEPTRON_SEQUENCE_VALUE = "PERCEPTRON_SEQUENCE";

  private SimplePerceptronSequenceTrainer() {}
}
