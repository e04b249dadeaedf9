package opennlp.tools.cmdline.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import opennlp.tools.util.eval.ConfusionMatrix;
import opennlp.tools.util.eval.FMeasure;
import opennlp.tools.util.eval.Scores;

/** What a task is scored by. */
public enum Measure {
  SPANS,
  TYPED_SPANS,
  TOKENS,
  DOCUMENTS,
  CHAINS;

  /** The main result, with a row per type if there are types and they are wanted. */
  public String describe(Scores scores, boolean byType) {
    ConfusionMatrix labels = scores.getConfusionMatrix();
    String accuracy = "Accuracy: " + labels.getAccuracy() + "\n";
    return switch (this) {
      case SPANS, TYPED_SPANS ->
          (this == TYPED_SPANS && byType ? table(scores) : scores.getFMeasure()) + "\n";
      case CHAINS -> scores.getChainScores() + "\n";
      case TOKENS -> accuracy;
      case DOCUMENTS -> accuracy + "Number of documents: " + labels.getTotalCount() + "\n";
    };
  }

  private static String table(Scores scores) {
    FMeasure total = scores.getFMeasure();
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "Evaluated %d samples with %d entities; found: %d entities; correct: %d.\n%s\n",
            scores.getSampleSizes().getCount(),
            total.getReferenceCount(),
            total.getPredictedCount(),
            total.getCorrectCount(),
            row("TOTAL", total)));
    List<Map.Entry<String, FMeasure>> types =
        new ArrayList<>(scores.getFMeasureByType().entrySet());
    types.sort(Comparator.comparingDouble(type -> -type.getValue().getFMeasure()));
    for (Map.Entry<String, FMeasure> type : types) {
      FMeasure measure = type.getValue();
      text.append(
          String.format(
              Locale.ROOT,
              "%s [target: %3d; tp: %3d; fp: %3d]\n",
              row(type.getKey(), measure),
              measure.getReferenceCount(),
              measure.getCorrectCount(),
              measure.getPredictedCount() - measure.getCorrectCount()));
    }
    return text.toString();
  }

  private static String row(String label, FMeasure measure) {
    return String.format(
        Locale.ROOT,
        "%12s: precision: %7.2f%%;  recall: %7.2f%%; F1: %7.2f%%.",
        label,
        100 * measure.getPrecisionScore(),
        100 * measure.getRecallScore(),
        100 * Math.max(0, measure.getFMeasure()));
  }
}
