package opennlp.engine.decode;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * A tool for each thread. The owner holds the tools, not the threads, so a pooled thread does not
 * pin a PEAR's class loader as it would through a {@code ThreadLocal}.
 *
 * @param <T> the tool
 */
public final class PerThread<T> {
  private final Map<Thread, T> tools = Collections.synchronizedMap(new WeakHashMap<>());
  private final Supplier<T> factory;

  public PerThread(Supplier<T> factory) {
    this.factory = factory;
  }

  public T get() {
    return tools.computeIfAbsent(Thread.currentThread(), thread -> factory.get());
  }

  public void remove() {
    tools.remove(Thread.currentThread());
  }
}
