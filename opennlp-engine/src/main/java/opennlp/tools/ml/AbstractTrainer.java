package opennlp.tools.ml;

import opennlp.tools.util.TrainingParameters;

/** The names and defaults of the parameters that all learners have. */
public abstract class AbstractTrainer {
  public static final String ALGORITHM_PARAM = TrainingParameters.ALGORITHM_PARAM;
  public static final String TRAINER_TYPE_PARAM = TrainingParameters.TRAINER_TYPE_PARAM;
  public static final String CUTOFF_PARAM = TrainingParameters.CUTOFF_PARAM;
  public static final int CUTOFF_DEFAULT = 5;
  public static final String ITERATIONS_PARAM = TrainingParameters.ITERATIONS_PARAM;
  public static final int ITERATIONS_DEFAULT = 100;

  /** Accepted, and without effect: training prints nothing. */
  public static final String VERBOSE_PARAM = "PrintMessages";

  protected AbstractTrainer() {}
}
