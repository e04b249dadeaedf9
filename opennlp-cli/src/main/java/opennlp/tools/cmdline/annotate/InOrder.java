package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs jobs on several threads, and hands their results on in the order of the jobs, on the thread
 * that adds them. Adding waits while too many results, or too heavy ones, are outstanding.
 */
final class InOrder implements AutoCloseable {
  /** Enough for the other threads to go on with short documents behind a long one. */
  private static final int JOBS_PER_THREAD = 256;

  /** What is left to do, in order, when a job is done. */
  interface Delivery {
    void deliver() throws IOException;
  }

  private record Started(Future<Delivery> job, long weight) {}

  private final long maxJobs;
  private final long maxWeight;
  private final ExecutorService pool;
  private final Queue<Started> started = new ArrayDeque<>();
  private long weight;

  InOrder(int threads, long maxWeight) {
    this.maxJobs = (long) JOBS_PER_THREAD * threads;
    this.maxWeight = maxWeight;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              // A job that waits for input must not keep a finished run alive.
              Thread thread = new Thread(work);
              thread.setDaemon(true);
              return thread;
            });
  }

  void add(long jobWeight, Callable<Delivery> job) throws IOException {
    makeRoom(jobWeight);
    weight += jobWeight;
    started.add(new Started(pool.submit(job), jobWeight));
  }

  /** Adds a step that follows the results of all jobs so far. */
  void then(Delivery step) throws IOException {
    makeRoom(0);
    started.add(new Started(CompletableFuture.completedFuture(step), 0));
  }

  private void makeRoom(long jobWeight) throws IOException {
    while (!started.isEmpty()
        && (started.element().job.isDone()
            || started.size() >= maxJobs
            || weight + jobWeight > maxWeight)) {
      deliverNext();
    }
  }

  void finish() throws IOException {
    while (!started.isEmpty()) {
      deliverNext();
    }
  }

  private void deliverNext() throws IOException {
    Started next = started.remove();
    weight -= next.weight;
    try {
      next.job.get().deliver();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted.");
    } catch (ExecutionException e) {
      throw new IOException(Failures.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
