package opennlp.tools.util.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How often each reference label got each predicted label. Only pairs that occur take memory. */
public final class ConfusionMatrix {
  private final Map<String, Map<String, Long>> rows = new HashMap<>();
  private long total;
  private long correct;

  public ConfusionMatrix() {}

  public void add(String reference, String prediction) {
    add(reference, prediction, 1);
  }

  /** Adds the counts of the other matrix to this one. */
  public void add(ConfusionMatrix other) {
    other.rows.forEach(
        (reference, row) -> row.forEach((prediction, count) -> add(reference, prediction, count)));
  }

  private void add(String reference, String prediction, long count) {
    rows.computeIfAbsent(reference, label -> new HashMap<>()).merge(prediction, count, Long::sum);
    total += count;
    correct += reference.equals(prediction) ? count : 0;
  }

  public long getCount(String reference, String prediction) {
    return rows.getOrDefault(reference, Map.of()).getOrDefault(prediction, 0L);
  }

  /** The labels that were predicted for a reference label, with their counts. */
  public SortedMap<String, Long> getPredictions(String reference) {
    return new TreeMap<>(rows.getOrDefault(reference, Map.of()));
  }

  public long getTotalCount() {
    return total;
  }

  public long getErrorCount() {
    return total - correct;
  }

  /** The share of the labels that are right, or 0 if there is none. */
  public double getAccuracy() {
    return total == 0 ? 0 : (double) correct / total;
  }

  /** The scores of each label that is in a reference or a prediction. */
  public SortedMap<String, FMeasure> getFMeasureByLabel() {
    SortedMap<String, FMeasure> measures = new TreeMap<>();
    for (Map.Entry<String, Map<String, Long>> row : rows.entrySet()) {
      FMeasure reference = measures.computeIfAbsent(row.getKey(), label -> new FMeasure());
      for (Map.Entry<String, Long> cell : row.getValue().entrySet()) {
        long count = cell.getValue();
        reference.add(count, 0, cell.getKey().equals(row.getKey()) ? count : 0);
        measures.computeIfAbsent(cell.getKey(), label -> new FMeasure()).add(0, count, 0);
      }
    }
    return measures;
  }
}
