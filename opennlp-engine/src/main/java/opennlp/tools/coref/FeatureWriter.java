package opennlp.tools.coref;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;

/** Writes features of a name and up to three values, within a scope. */
final class FeatureWriter {
  private static final String[] BUCKETS = {"0", "1", "2", "3", "4", "5", "8", "16", "32", "64"};

  private final FeatureBuffer out;
  private Part scope = Part.NONE;

  FeatureWriter(FeatureBuffer out) {
    this.out = out;
  }

  /** Sets what the features from now on start with, so that they get weights of their own. */
  void scope(Part scope) {
    this.scope = scope;
  }

  void put(String name) {
    begin(name).end();
  }

  void put(String name, String value) {
    begin(name).add('=').add(value).end();
  }

  void put(String name, String one, String two) {
    begin(name).add('=').add(one).add('|').add(two).end();
  }

  void put(String name, String one, String two, String three) {
    begin(name).add('=').add(one).add('|').add(two).add('|').add(three).end();
  }

  private FeatureBuffer begin(String name) {
    return out.start(scope).add(name);
  }

  /** A count as a value: itself below 5, then ever more coarsely. */
  static String bucket(int count) {
    int log = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count);
    return BUCKETS[count < 5 ? Math.max(count, 0) : Math.min(log + 3, BUCKETS.length - 1)];
  }

  static String flag(boolean holds) {
    return holds ? "y" : "n";
  }
}
