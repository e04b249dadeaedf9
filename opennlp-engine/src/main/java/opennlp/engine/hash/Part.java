package opennlp.engine.hash;

import org.jspecify.annotations.Nullable;

/** A piece of a feature's name that is hashed once and then appended in constant time. */
public final class Part {
  public static final Part NONE = new Part("");

  /** Null in a joined part until something asks for it, which scoring never does. */
  private @Nullable String text;

  private final Part first;
  private final Part second;
  private final Part third;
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
    first = this;
    second = this;
    third = this;
    this.sum = partialSum;
    this.power = partialPower;
  }

  /** Three parts in a row, in constant time. */
  public Part(Part first, Part second, Part third) {
    this.first = first;
    this.second = second;
    this.third = third;
    sum = third.after(second.after(first.sum));
    power = first.power * second.power * third.power;
  }

  public String text() {
    String known = text;
    if (known == null) {
      known = first.text() + second.text() + third.text();
      text = known;
    }
    return known;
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
