package opennlp.tools.ml.perceptron;

import opennlp.tools.ml.AbstractEventTrainer;
import opennlp.tools.util.TrainingParameters;

/** The averaged perceptron. */
public final class PerceptronTrainer extends AbstractEventTrainer {
  public static final String PERCEPTRON_VALUE = "PERCEPTRON";

  public PerceptronTrainer() {
    this(new TrainingParameters());
  }

  public PerceptronTrainer(TrainingParameters parameters) {
    super(PERCEPTRON_VALUE, parameters);
  }
}
