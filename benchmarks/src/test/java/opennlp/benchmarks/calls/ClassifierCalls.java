package opennlp.benchmarks.calls;

import java.util.List;
import java.util.stream.IntStream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSModel;

/** The classifier inside a POS model, used on its own. */
public final class ClassifierCalls {
  private ClassifierCalls() {}

  /** The outcomes and their probabilities, given features with or without real values. */
  public static Call<List<String>> eval(byte[] posModel, boolean realValues) {
    return () -> {
      MaxentModel classifier = new POSModel(Answers.stream(posModel)).getArtifact("pos.model");
      List<String> outcomes =
          IntStream.range(0, classifier.getNumOutcomes()).mapToObj(classifier::getOutcome).toList();
      return features -> {
        String[] context = features.toArray(String[]::new);
        float[] values = new float[context.length];
        for (int i = 0; i < values.length; i++) {
          values[i] = 0.25f + 0.5f * i;
        }
        return Result.only(
            outcomes, realValues ? classifier.eval(context, values) : classifier.eval(context));
      };
    };
  }
}
