package opennlp.benchmarks.kernels;

import java.util.Random;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The arithmetic on rows of one weight per label, with all rows in the processor's cache. */
public class Rows extends Kernel {
  private static final int ROWS = 8;

  /** About as many as universal tags, Penn tags and lemma scripts. */
  @Param({"18", "50", "860"})
  public int labels;

  private final float[][] rows = new float[ROWS][];
  private double[] bias;
  private double[] scores;
  private RowSum sum;

  static float[] randomRow(Random random, int labels) {
    float[] row = new float[labels];
    for (int label = 0; label < labels; label++) {
      row[label] = random.nextFloat() - 0.5f;
    }
    return row;
  }

  @Setup
  public void fill() {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      rows[i] = randomRow(random, labels);
    }
    bias = random.doubles(labels).toArray();
    scores = new double[labels];
    sum = new RowSum(labels);
  }

  @Benchmark
  public double[] addEight() {
    sum.reset(bias);
    for (float[] row : rows) {
      sum.add(row);
    }
    return sum.total();
  }

  /** If this is no slower than {@link #addEight}, the JIT has not vectorised the additions. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public double[] addEightWithoutVectors() {
    return addEight();
  }

  @Benchmark
  public double[] softmax() {
    System.arraycopy(bias, 0, scores, 0, labels);
    return Link.SOFTMAX.toProbabilities(scores);
  }
}
