package opennlp.tools.util;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A source of objects, such as the lines of a file or training samples. */
public interface ObjectStream<T> extends AutoCloseable {
  /** The next object, or null after the last. */
  @Nullable T read() throws IOException;

  /** Starts again at the first object. No trainer or evaluator needs this. */
  default void reset() throws IOException {
    throw new UnsupportedOperationException("This stream can be read only once.");
  }

  @Override
  default void close() throws IOException {}
}
