package opennlp.tools.cmdline.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import opennlp.tools.util.eval.ConfusionMatrix;
import opennlp.tools.util.eval.FMeasure;

/** Prints a confusion matrix: a row per reference label and a lettered column per prediction. */
final class MatrixText {
  /** A grid grows with the square of its labels, and lemmas are thousands. */
  private static final int MOST_LABELS = 200;

  private MatrixText() {}

  static String of(ConfusionMatrix matrix) {
    SortedMap<String, FMeasure> measures = matrix.getFMeasureByLabel();
    List<String> labels = List.copyOf(measures.keySet());
    if (labels.size() > MOST_LABELS) {
      return confusedPairs(matrix, labels);
    }
    long largest =
        measures.values().stream().mapToLong(FMeasure::getReferenceCount).max().orElse(0);
    int width = Long.toString(largest).length() + 3;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < labels.size(); i++) {
      text.append(Table.padded(letters(i), width));
    }
    text.append(" | Accuracy | <-- classified as\n");
    for (int i = 0; i < labels.size(); i++) {
      String reference = labels.get(i);
      for (String prediction : labels) {
        long count = matrix.getCount(reference, prediction);
        String cell = count == 0 ? "." : Long.toString(count);
        text.append(Table.padded(reference.equals(prediction) ? "<" + count + ">" : cell, width));
      }
      String accuracy = Report.percent(requireNonNull(measures.get(reference)).getRecallScore());
      text.append(
          " | " + Table.padded(accuracy, 8) + " | " + letters(i) + " = " + reference + "\n");
    }
    return text.toString();
  }

  private static String confusedPairs(ConfusionMatrix matrix, List<String> labels) {
    Table table = new Table("Reference", "Prediction", "Count");
    for (String reference : labels) {
      matrix
          .getPredictions(reference)
          .forEach(
              (prediction, count) -> {
                if (!prediction.equals(reference)) {
                  table.add(reference, prediction, count);
                }
              });
    }
    return table.toString();
  }

  /** From 0: a to z, then aa, ab and so on. */
  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}
