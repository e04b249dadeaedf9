package opennlp.engine.train;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.util.InsufficientTrainingDataException;
import org.jspecify.annotations.Nullable;

/** Takes events one by one, and gives their features and outcomes ids in order of appearance. */
public final class EventCollector {
  private static final int FEW_FEATURES = 10;

  private final FeatureBuffer buffer = FeatureBuffer.spelling();
  private final HashIndex ids = new HashIndex(1 << 12);
  private final FeatureNames names = new FeatureNames();
  private final Map<String, Integer> outcomes = new LinkedHashMap<>();
  private final IntList occurrences = new IntList();
  private final IntList features = new IntList();
  private final IntList ends = new IntList();
  private final IntList labels = new IntList();
  private long[] found = new long[0];

  /** The bits of each feature's real value, from the first one that is not 1. */
  private @Nullable IntList values;

  EventCollector() {}

  /** Where the features of the next event go. */
  public FeatureBuffer features() {
    return buffer;
  }

  /** Makes an event of the features that were written. */
  public void add(String outcome) {
    add(outcome, null);
  }

  /** Makes an event of the features that were written, each with a real value. */
  public void add(String outcome, float @Nullable [] realValues) {
    int count = buffer.size();
    if (found.length <= count) {
      found = new long[2 * count + 1];
    }
    for (int i = 0; i < count; i++) {
      found[i] = buffer.hash(i);
    }
    ids.getAll(found, count);
    for (int i = 0; i < count; i++) {
      int id = (int) (found[i] == HashIndex.ABSENT ? enter(i) : found[i]) - 1;
      occurrences.values[id]++;
      if (realValues != null || values != null) {
        addValue(realValues == null ? 1 : realValues[i]);
      }
      features.add(id);
    }
    buffer.clear();
    ends.add(features.size);
    labels.add(outcomes.computeIfAbsent(outcome, name -> outcomes.size()));
  }

  private long enter(int index) {
    long known = ids.get(buffer.hash(index));
    if (known != HashIndex.ABSENT) {
      return known;
    }
    names.add(buffer.name(index));
    occurrences.add(0);
    ids.put(buffer.hash(index), occurrences.size);
    return occurrences.size;
  }

  private void addValue(float value) {
    if (values == null && value != 1) {
      values = new IntList();
      while (values.size < features.size) {
        values.add(Float.floatToIntBits(1));
      }
    }
    if (values != null) {
      values.add(Float.floatToIntBits(value));
    }
  }

  int size() {
    return ends.size;
  }

  /**
   * Drops the features that occur less often than the cutoff and, unless all are to stay, the
   * events that are left with none.
   */
  Events finish(int cutoff, boolean keepAllEvents) throws InsufficientTrainingDataException {
    int[] newIds = new int[occurrences.size];
    FeatureNames keptNames = new FeatureNames();
    for (int id = 0; id < newIds.length; id++) {
      newIds[id] = occurrences.values[id] >= cutoff ? keptNames.add(names.get(id)) : -1;
    }
    int[] starts = new int[ends.size + 1];
    float[] keptValues = values == null ? null : new float[features.size];
    BitSet usedLabels = new BitSet();
    int events = 0;
    int size = 0;
    for (int event = 0, i = 0; event < ends.size; event++) {
      for (; i < ends.values[event]; i++) {
        if (newIds[features.values[i]] >= 0) {
          if (keptValues != null && values != null) {
            keptValues[size] = Float.intBitsToFloat(values.values[i]);
          }
          features.values[size++] = newIds[features.values[i]];
        }
      }
      if (size > starts[events]) {
        usedLabels.set(labels.values[event]);
      }
      if (size > starts[events] || keepAllEvents) {
        labels.values[events++] = labels.values[event];
        starts[events] = size;
      }
    }
    requireEnough(cutoff, keptNames.size(), usedLabels.cardinality());
    return new Events(
        keptNames,
        List.copyOf(outcomes.keySet()),
        events,
        starts,
        features.values,
        keptValues,
        labels.values);
  }

  private void requireEnough(int cutoff, int keptFeatures, int keptOutcomes)
      throws InsufficientTrainingDataException {
    if (ends.size == 0) {
      throw new InsufficientTrainingDataException(
          "The training data has nothing to learn from. Check that it is not empty, and in the expected format.");
    }
    int removed = occurrences.size - keptFeatures;
    String aboutCutoff =
        "The cutoff of "
            + cutoff
            + " removed "
            + removed
            + " of the "
            + occurrences.size
            + " features of "
            + ends.size
            + " events. Add data, or lower the cutoff: -cutoff 1, or Cutoff=1 in the training parameters.";
    if (outcomes.size() < 2) {
      throw new InsufficientTrainingDataException(
          "All events have the outcome "
              + Chars.quote(outcomes.keySet().iterator().next())
              + ". Add examples of another."
              + (removed > 0 && keptFeatures < FEW_FEATURES ? " " + aboutCutoff : ""));
    }
    if (keptOutcomes < 2) {
      throw new InsufficientTrainingDataException(aboutCutoff);
    }
    if (removed > 0 && keptFeatures < Math.max(FEW_FEATURES, outcomes.size())) {
      Notices.warn(aboutCutoff);
    }
  }
}
