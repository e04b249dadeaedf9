package opennlp.tools.util.model;

import java.io.IOException;
import java.io.OutputStream;
import opennlp.engine.linear.LinearModel;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.TrainingParameters;

/** Small services around classifiers, under the manual's name. */
public final class ModelUtil {
  private ModelUtil() {}

  /** Maximum entropy, 100 iterations, and a cutoff of 5. */
  public static TrainingParameters createDefaultTrainingParameters() {
    return TrainingParameters.defaultParams();
  }

  /** Writes a bare classifier in its binary form. The stream stays open. */
  public static void writeModel(MaxentModel classifier, OutputStream out) throws IOException {
    out.write(LinearModel.of(classifier).stored());
  }
}
