package opennlp.engine.decode;

import java.util.Arrays;
import java.util.function.Supplier;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Backs a tool's {@code probs()}. A call leaves the way to compute its probabilities, so that those
 * who never ask never pay.
 */
public final class LastProbabilities {
  private volatile @Nullable Supplier<double[]> last;

  public void set(Supplier<double[]> probabilities) {
    last = probabilities;
  }

  /** Those of the latest call; none before the first. */
  public double[] get() {
    Supplier<double[]> latest = last;
    return latest == null ? new double[0] : latest.get();
  }

  public void copyTo(double[] target) {
    double[] probabilities = get();
    System.arraycopy(probabilities, 0, target, 0, probabilities.length);
  }

  public static double[] of(Span[] spans) {
    return Arrays.stream(spans).mapToDouble(Span::getProb).toArray();
  }
}
