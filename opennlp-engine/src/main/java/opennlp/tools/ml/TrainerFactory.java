package opennlp.tools.ml;

import java.util.Map;
import java.util.Objects;
import opennlp.engine.train.Settings;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Checks training parameters, and finds the learner that they name. */
public final class TrainerFactory {
  private TrainerFactory() {}

  /** The learner of the {@code Algorithm} parameter, ready to train. */
  public static EventTrainer getEventTrainer(
      TrainingParameters parameters, @Nullable Map<String, String> report) {
    validate(parameters);
    EventTrainer trainer =
        new AbstractEventTrainer(
            Objects.requireNonNullElse(parameters.algorithm(), "MAXENT"), parameters) {};
    trainer.init(parameters, report);
    return trainer;
  }

  /**
   * Throws an {@link IllegalArgumentException} that names a wrong parameter and its right values.
   */
  public static void validate(TrainingParameters parameters) {
    Settings.check(parameters);
  }

  public static boolean isValid(TrainingParameters parameters) {
    try {
      validate(parameters);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
