package opennlp.tools.ml.maxent;

import opennlp.tools.ml.AbstractEventTrainer;
import opennlp.tools.util.TrainingParameters;

/** Maximum entropy by generalized iterative scaling. */
public final class GISTrainer extends AbstractEventTrainer {
  public static final String MAXENT_VALUE = "MAXENT";
  public static final String LOG_LIKELIHOOD_THRESHOLD_PARAM = "LLThreshold";

  public GISTrainer() {
    super(MAXENT_VALUE, new TrainingParameters());
  }
}
