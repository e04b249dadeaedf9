package opennlp.benchmarks.compare;

/** A span as a label of a {@link Result}. */
public record Offsets(int start, int end) {
  @Override
  public String toString() {
    return start + ".." + end;
  }
}
