package opennlp.tools.ml.naivebayes;

import opennlp.tools.ml.AbstractEventTrainer;
import opennlp.tools.util.TrainingParameters;

/** Multinomial naive Bayes. */
public final class NaiveBayesTrainer extends AbstractEventTrainer {
  public static final String NAIVE_BAYES_VALUE = "NAIVEBAYES";

  public NaiveBayesTrainer() {
    this(new TrainingParameters());
  }

  public NaiveBayesTrainer(TrainingParameters parameters) {
    super(NAIVE_BAYES_VALUE, parameters);
  }
}
