package opennlp.engine.train;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import opennlp.engine.container.Manifest;
import opennlp.engine.text.Notices;
import opennlp.tools.ml.TrainingListener;
import opennlp.tools.util.TrainingParameters;

/** Training parameters, checked, with their defaults filled in. */
public final class Settings {
  private static final List<String> KEYS =
      List.of(
          "Algorithm",
          "Iterations",
          "Cutoff",
          "Threads",
          "DataIndexer",
          "BeamSize",
          "TrainerType",
          "PrintMessages",
          "LLThreshold",
          "Smoothing",
          "SmoothingObservation",
          "GaussianSmoothing",
          "GaussianSmoothingSigma",
          "L1Cost",
          "L2Cost",
          "NumOfUpdates",
          "MaxFctEval",
          "UseAverage",
          "UseSkippedAveraging",
          "StepSizeDecrease",
          "Tolerance",
          "Dropout");

  final Algorithm algorithm;
  final int iterations;
  final int cutoff;
  final int threads;
  final boolean realValues;
  final TrainingListener listener;

  /** 0 for the task's default. */
  final int beamSize;

  final double logLikelihoodThreshold;

  /** What GIS counts for a feature with an outcome that it never had; 0 without smoothing. */
  final double unseenCount;

  /** 0 without Gaussian smoothing. */
  final double sigma;

  final double l1;
  final double l2;

  /** The share of its features that an event is without, each time the CRF learns from it. */
  final double dropout;

  final int updates;
  final int maxEvaluations;
  final boolean average;
  final double stepDecrease;
  final double tolerance;

  private final TrainingParameters given;

  /** Throws an {@link IllegalArgumentException} with a message for users if a value is wrong. */
  public Settings(TrainingParameters parameters) {
    given = parameters;
    listener = parameters.getListener();
    algorithm =
        Algorithm.valueOf(
            oneOf(
                "Algorithm",
                "MAXENT",
                Stream.of(Algorithm.values()).map(Algorithm::name).toList()));
    boolean crf = algorithm == Algorithm.CRF;
    iterations = count("Iterations", crf ? 20 : 100, 1);
    cutoff = count("Cutoff", crf ? 1 : 5, 0);
    threads = count("Threads", Runtime.getRuntime().availableProcessors(), 1);
    realValues =
        oneOf("DataIndexer", "OnePassRealValue", List.of("OnePass", "TwoPass", "OnePassRealValue"))
            .equals("OnePassRealValue");
    beamSize =
        parameters.getStringParameter("BeamSize", null) == null ? 0 : count("BeamSize", 1, 1);
    require(beamSize <= Manifest.MAX_BEAM_SIZE, "BeamSize", "at most " + Manifest.MAX_BEAM_SIZE);
    logLikelihoodThreshold = amount("LLThreshold", 1e-4);
    unseenCount =
        parameters.getBooleanParameter("Smoothing", false)
            ? positive("SmoothingObservation", 0.1)
            : 0;
    sigma =
        parameters.getBooleanParameter("GaussianSmoothing", false)
            ? positive("GaussianSmoothingSigma", 2)
            : 0;
    require(unseenCount == 0 || sigma == 0, "GaussianSmoothing", "false when Smoothing is true");
    l1 = amount("L1Cost", crf ? 0.02 : 0.1);
    l2 = amount("L2Cost", crf ? 0.02 : 0.1);
    dropout = amount("Dropout", 0.2);
    require(dropout < 1, "Dropout", "a fraction below 1");
    updates = count("NumOfUpdates", 15, 1);
    maxEvaluations = count("MaxFctEval", 30_000, 1);
    average =
        parameters.getBooleanParameter("UseAverage", true)
            || parameters.getBooleanParameter("UseSkippedAveraging", false);
    stepDecrease = amount("StepSizeDecrease", 0);
    require(stepDecrease < 1, "StepSizeDecrease", "a fraction below 1");
    tolerance = amount("Tolerance", 1e-5);
  }

  /** Throws as the constructor does. */
  public static void check(TrainingParameters parameters) {
    new Settings(parameters);
  }

  /** Whether the parameters ask for a CRF, for which tasks have richer default features. */
  public static boolean asksForCrf(TrainingParameters parameters) {
    return Algorithm.CRF.name().equals(parameters.getStringParameter("Algorithm", null));
  }

  /** Warns of keys that no learner reads, which are most likely misspelt. */
  void warnOfUnknownKeys() {
    for (String key : given.getSettings().keySet()) {
      if (KEYS.stream().noneMatch(key::equalsIgnoreCase)) {
        Notices.warn(
            "The training parameter "
                + key
                + " is unknown and has no effect. Known are "
                + String.join(", ", KEYS)
                + ".");
      }
    }
  }

  /** What a model's manifest says about its training. */
  Map<String, String> report() {
    Map<String, String> report = new TreeMap<>();
    report.put(
        "TrainerType", algorithm == Algorithm.PERCEPTRON_SEQUENCE ? "EventModelSequence" : "Event");
    report.put("Training-Algorithm", algorithm.name());
    report.put("Training-Cutoff", Integer.toString(cutoff));
    report.put("Training-Iterations", Integer.toString(iterations));
    if (algorithm == Algorithm.CRF) {
      report.put("Training-L1Cost", Double.toString(l1));
      report.put("Training-L2Cost", Double.toString(l2));
      report.put("Training-Dropout", Double.toString(dropout));
    }
    return report;
  }

  private String oneOf(String key, String fallback, List<String> values) {
    String value = Objects.requireNonNullElse(given.getStringParameter(key, null), fallback);
    require(values.contains(value), key, "one of " + String.join(", ", values));
    return value;
  }

  private int count(String key, int fallback, int least) {
    int value = given.getIntParameter(key, fallback);
    require(value >= least, key, "at least " + least);
    return value;
  }

  private double amount(String key, double fallback) {
    double value = given.getDoubleParameter(key, fallback);
    require(value >= 0 && Double.isFinite(value), key, "0 or more");
    return value;
  }

  private double positive(String key, double fallback) {
    require(amount(key, fallback) > 0, key, "above 0");
    return amount(key, fallback);
  }

  private void require(boolean holds, String key, String expected) {
    if (!holds) {
      throw new IllegalArgumentException(
          "The training parameter "
              + key
              + " is "
              + given.getStringParameter(key, null)
              + ", but must be "
              + expected
              + ".");
    }
  }
}
