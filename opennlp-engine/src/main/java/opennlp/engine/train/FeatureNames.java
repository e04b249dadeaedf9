package opennlp.engine.train;

/** The names of features by id, in one run of characters. */
final class FeatureNames {
  private final StringBuilder text = new StringBuilder();
  private final IntList ends = new IntList();

  /** Returns the id. */
  int add(String name) {
    ends.add(text.append(name).length());
    return ends.size - 1;
  }

  String get(int id) {
    return text.substring(id == 0 ? 0 : ends.values[id - 1], ends.values[id]);
  }

  int size() {
    return ends.size;
  }
}
