package opennlp.tools.ml;

import java.io.IOException;
import java.util.Map;
import opennlp.tools.ml.model.Event;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Trains a classifier on events. */
public interface EventTrainer {
  String EVENT_VALUE = "Event";

  /**
   * Sets the parameters.
   *
   * @param report receives entries that describe the training, unless it is null
   */
  void init(TrainingParameters parameters, @Nullable Map<String, String> report);

  /** Reads the events once and trains. An interrupt stops it with an InterruptedIOException. */
  MaxentModel train(ObjectStream<Event> events) throws IOException;
}
