package opennlp.tools.cmdline.annotate;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Works through a list on several threads and hands out the results in the list's order. Only a few
 * results wait at any time, however long the list.
 */
final class InOrder<T, R> implements AutoCloseable {
  /** The work for one item. */
  interface Job<T, R> {
    R apply(T item) throws Exception;
  }

  private final Iterator<T> items;
  private final Job<T, R> job;
  private final int window;
  private final ExecutorService pool;
  private final Queue<Future<R>> started = new ArrayDeque<>();

  InOrder(List<T> items, int threads, Job<T, R> job) {
    int workers = Math.min(threads, items.size());
    this.items = items.iterator();
    this.job = job;
    window = 4 * workers;
    pool =
        Executors.newFixedThreadPool(
            workers,
            work -> {
              // A job that waits for input must not keep a finished run alive.
              Thread thread = new Thread(work);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Returns the next item's result, or throws what its job threw. Call it once per item. */
  R next() throws ExecutionException, InterruptedIOException {
    while (started.size() < window && items.hasNext()) {
      T item = items.next();
      started.add(pool.submit(() -> job.apply(item)));
    }
    try {
      return started.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted.");
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
