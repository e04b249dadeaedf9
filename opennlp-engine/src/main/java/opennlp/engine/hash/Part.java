package opennlp.engine.hash;

/** A piece of a feature's name that is hashed once and then appended in constant time. */
public final class Part {
  public static final Part NONE = new Part("");

  private final String text;
  private final long sum;
  private final long power;

  public Part(String text) {
    long partialSum = 0;
    long partialPower = 1;
    for (int i = 0; i < text.length(); i++) {
      partialSum = TextHash.extend(partialSum, text.charAt(i));
      partialPower *= TextHash.BASE;
    }
    this.text = text;
    this.sum = partialSum;
    this.power = partialPower;
  }

  public String text() {
    return text;
  }

  /** The hash of some text followed by this part. */
  public long after(long hash) {
    return hash * power + sum;
  }

  /** The hash of this part alone. */
  public long hash() {
    return after(TextHash.EMPTY);
  }
}
