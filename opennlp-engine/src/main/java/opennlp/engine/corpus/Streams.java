package opennlp.engine.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Makes one stream from another. Closing the result closes the source; it cannot be reset. */
public final class Streams {
  private Streams() {}

  /** A function that may fail on its input. */
  public interface Step<A, B> {
    B apply(A value) throws IOException;
  }

  /** Reads the next object from a source; null after the last. */
  public interface Next<A, B> {
    @Nullable B from(A source) throws IOException;
  }

  public static <A extends ObjectStream<?>, B> ObjectStream<B> reading(A source, Next<A, B> next) {
    return new ObjectStream<>() {
      @Override
      public @Nullable B read() throws IOException {
        return next.from(source);
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }

  public static <A, B> ObjectStream<B> map(ObjectStream<A> source, Step<A, B> step) {
    return reading(
        source,
        in -> {
          A value = in.read();
          return value == null ? null : step.apply(value);
        });
  }

  /** Makes an object from each {@code size} of the source, and one from the rest. */
  public static <A, B> ObjectStream<B> grouped(
      ObjectStream<A> source, int size, Step<List<A>, B> step) {
    return reading(
        source,
        in -> {
          List<A> group = new ArrayList<>();
          for (A value; group.size() < size && (value = in.read()) != null; ) {
            group.add(value);
          }
          return group.isEmpty() ? null : step.apply(group);
        });
  }

  /** Makes an object from each run of the source that has one key. */
  public static <A, B> ObjectStream<B> runs(
      ObjectStream<A> source, Function<A, ?> key, Step<List<A>, B> step) {
    List<A> ahead = new ArrayList<>();
    return reading(
        source,
        in -> {
          List<A> run = new ArrayList<>(ahead);
          ahead.clear();
          for (A value; ahead.isEmpty() && (value = in.read()) != null; ) {
            boolean joins = run.isEmpty() || key.apply(run.get(0)).equals(key.apply(value));
            (joins ? run : ahead).add(value);
          }
          return run.isEmpty() ? null : step.apply(run);
        });
  }

  public static <A> ObjectStream<A> filter(ObjectStream<A> source, Predicate<A> wanted) {
    return expand(source, value -> wanted.test(value) ? List.of(value) : List.of());
  }

  /** Makes any number of objects from each one of the source. */
  public static <A, B> ObjectStream<B> expand(ObjectStream<A> source, Step<A, List<B>> step) {
    return flatten(source, value -> new CollectionObjectStream<>(step.apply(value)));
  }

  /** Opens a stream for each object of the source, one at a time. */
  public static <A, B> ObjectStream<B> flatten(
      ObjectStream<A> source, Step<A, ObjectStream<B>> open) {
    return new ObjectStream<>() {
      private ObjectStream<B> current = () -> null;

      @Override
      public @Nullable B read() throws IOException {
        B next = current.read();
        for (A value; next == null && (value = source.read()) != null; next = current.read()) {
          current.close();
          current = open.apply(value);
        }
        return next;
      }

      @Override
      public void close() throws IOException {
        try (source) {
          current.close();
        }
      }
    };
  }
}
