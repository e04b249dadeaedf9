package opennlp.tools.util;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes streams from objects in memory and from other streams. */
public final class ObjectStreamUtils {
  private ObjectStreamUtils() {}

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T> ObjectStream<T> createObjectStream(T... objects) {
    return createObjectStream(Arrays.asList(objects));
  }

  public static <T> ObjectStream<T> createObjectStream(Collection<T> objects) {
    return new CollectionObjectStream<>(objects);
  }

  /** One stream after the other. Resetting or closing the result does so to them all. */
  public static <T> ObjectStream<T> concatenateObjectStream(Collection<ObjectStream<T>> streams) {
    return new Concatenation<>(List.copyOf(streams));
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T> ObjectStream<T> concatenateObjectStream(ObjectStream<T>... streams) {
    return concatenateObjectStream(Arrays.asList(streams));
  }

  private static final class Concatenation<T> implements ObjectStream<T> {
    private final List<ObjectStream<T>> streams;
    private int current;

    Concatenation(List<ObjectStream<T>> streams) {
      this.streams = streams;
    }

    @Override
    public @Nullable T read() throws IOException {
      for (; current < streams.size(); current++) {
        T next = streams.get(current).read();
        if (next != null) {
          return next;
        }
      }
      return null;
    }

    @Override
    public void reset() throws IOException {
      for (ObjectStream<T> stream : streams) {
        stream.reset();
      }
      current = 0;
    }

    @Override
    public void close() throws IOException {
      IOException failure = null;
      for (ObjectStream<T> stream : streams) {
        try {
          stream.close();
        } catch (IOException e) {
          if (failure == null) {
            failure = e;
          } else {
            failure.addSuppressed(e);
          }
        }
      }
      if (failure != null) {
        throw failure;
      }
    }
  }
}
