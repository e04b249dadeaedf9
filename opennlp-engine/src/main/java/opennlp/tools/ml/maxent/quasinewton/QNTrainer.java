package opennlp.tools.ml.maxent.quasinewton;

import opennlp.tools.ml.AbstractEventTrainer;
import opennlp.tools.util.TrainingParameters;

/** Maximum entropy by L-BFGS, with L1 and L2 costs. */
public final class QNTrainer extends AbstractEventTrainer {
  public static final String MAXENT_QN_VALUE = "MAXENT_QN";
  public static final String THREADS_PARAM = TrainingParameters.THREADS_PARAM;
  public static final String L1COST_PARAM = "L1Cost";
  public static final String L2COST_PARAM = "L2Cost";
  public static final String M_PARAM = "NumOfUpdates";
  public static final String MAX_FCT_EVAL_PARAM = "MaxFctEval";

  public QNTrainer() {
    this(new TrainingParameters());
  }

  public QNTrainer(TrainingParameters parameters) {
    super(MAXENT_QN_VALUE, parameters);
  }
}
