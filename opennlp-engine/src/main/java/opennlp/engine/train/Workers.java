package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * The threads of one training run, the caller's among them. They take numbered tasks as they go.
 */
final class Workers implements AutoCloseable {
  /** Tasks over an array take this many elements, whatever the number of threads. */
  private static final int CHUNK = 1 << 13;

  /** A task, with the number of the thread that runs it. */
  interface Task {
    void run(int worker, int task);
  }

  /** A task over a range of an array. */
  interface RangeSum {
    double sum(int from, int to);
  }

  final int count;
  private final ExecutorService others;

  Workers(int count) {
    this.count = count;
    others =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "opennlp-training");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Throws if the thread was interrupted, and leaves it marked so. */
  static void stopIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("Training was interrupted.");
    }
  }

  void run(int tasks, Task task) throws InterruptedIOException {
    Thread caller = Thread.currentThread();
    AtomicInteger next = new AtomicInteger();
    IntConsumer work =
        worker -> {
          for (int i = next.getAndIncrement();
              i < tasks && !caller.isInterrupted();
              i = next.getAndIncrement()) {
            task.run(worker, i);
          }
        };
    List<Future<?>> running = new ArrayList<>();
    for (int i = 1; i < Math.min(count, tasks); i++) {
      int worker = i;
      running.add(others.submit(() -> work.accept(worker)));
    }
    work.accept(0);
    try {
      for (Future<?> other : running) {
        other.get();
      }
    } catch (InterruptedException e) {
      caller.interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("A training thread failed.", e);
    }
    stopIfInterrupted();
  }

  /** Runs over all ranges of an array, and adds their results up in a fixed order. */
  double sum(int length, RangeSum range) throws InterruptedIOException {
    double[] parts = new double[length / CHUNK + 1];
    run(
        parts.length,
        (worker, i) -> parts[i] = range.sum(i * CHUNK, (int) Math.min(length, (i + 1L) * CHUNK)));
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }

  @Override
  public void close() {
    others.shutdownNow();
  }
}
