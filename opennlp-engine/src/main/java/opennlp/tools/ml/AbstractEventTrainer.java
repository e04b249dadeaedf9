package opennlp.tools.ml;

import java.io.IOException;
import java.util.Map;
import opennlp.engine.train.Training;
import opennlp.tools.ml.model.Event;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** A learner of this library. Its algorithm is its own, whatever the parameters name. */
public abstract class AbstractEventTrainer extends AbstractTrainer implements EventTrainer {
  /** Real values count unless this is one of the two indexers that ignore them. */
  public static final String DATA_INDEXER_PARAM = "DataIndexer";

  public static final String DATA_INDEXER_ONE_PASS_VALUE = "OnePass";
  public static final String DATA_INDEXER_TWO_PASS_VALUE = "TwoPass";
  public static final String DATA_INDEXER_ONE_PASS_REAL_VALUE = "OnePassRealValue";

  private final String algorithm;
  private TrainingParameters parameters;
  private @Nullable Map<String, String> report;

  protected AbstractEventTrainer(String algorithm, TrainingParameters parameters) {
    this.algorithm = algorithm;
    this.parameters = parameters;
  }

  @Override
  public final void init(TrainingParameters parameters, @Nullable Map<String, String> report) {
    this.parameters = parameters;
    this.report = report;
  }

  @Override
  public final MaxentModel train(ObjectStream<Event> events) throws IOException {
    TrainingParameters own = new TrainingParameters(parameters);
    own.put(ALGORITHM_PARAM, algorithm);
    Training.Result result = Training.ofEvents(events, own);
    if (report != null) {
      report.putAll(result.manifest());
    }
    return result.classifier();
  }
}
