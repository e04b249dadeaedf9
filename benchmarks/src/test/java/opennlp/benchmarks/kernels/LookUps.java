package opennlp.benchmarks.kernels;

import java.util.Random;
import opennlp.engine.hash.HashIndex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time to find one feature by its hash, alone or in a batch. */
public class LookUps extends Kernel {
  private static final int BATCH = 32;

  @Param({"4096", "1048576"})
  public int features;

  private final long[] batch = new long[BATCH + 1];
  private long[] hashes;
  private HashIndex index;
  private int next;

  @Setup
  public void fill() {
    hashes = new Random(1).longs(features).toArray();
    index = new HashIndex(features);
    for (long hash : hashes) {
      index.add(hash);
    }
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public long[] oneByOne() {
    nextBatch();
    for (int i = 0; i < BATCH; i++) {
      batch[i] = index.get(batch[i]);
    }
    return batch;
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public long[] together() {
    nextBatch();
    index.getAll(batch, BATCH);
    return batch;
  }

  private void nextBatch() {
    System.arraycopy(hashes, next, batch, 0, BATCH);
    next = (next + BATCH) % features;
  }
}
