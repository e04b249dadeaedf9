package opennlp.tools.formats;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of sample from one {@link CorpusFormat}.
 *
 * <pre>{@code
 * CorpusReader.of("conllu", POSSample.class).open(CorpusSource.of(file).with("-tagset", "x"))
 * }</pre>
 */
public final class CorpusReader<S> {
  /** The name of the format that each component has for its own samples. */
  public static final String NATIVE = "opennlp";

  private final CorpusFormat format;
  private final CorpusFormat.Opener<S> opener;
  private final List<CorpusOption> options;

  CorpusReader(CorpusFormat format, CorpusFormat.Opener<S> opener, List<CorpusOption> options) {
    this.format = format;
    this.opener = opener;
    this.options = List.copyOf(options);
  }

  /** The readers of a kind of sample, by format: ours, and those of the context class loader. */
  public static <S> SortedMap<String, CorpusReader<S>> all(Class<S> kind) {
    return Collections.unmodifiableSortedMap(Formats.yielding(kind));
  }

  /** Throws {@link IllegalArgumentException} if no format of this name yields the kind. */
  public static <S> CorpusReader<S> of(String format, Class<S> kind) {
    Map<String, CorpusReader<S>> all = all(kind);
    CorpusReader<S> reader = all.get(format);
    if (reader == null) {
      throw new IllegalArgumentException(
          "No format "
              + format
              + " yields a "
              + kind.getSimpleName()
              + ". Use one of "
              + all.keySet()
              + ".");
    }
    return reader;
  }

  public CorpusFormat format() {
    return format;
  }

  public List<CorpusOption> options() {
    return options;
  }

  /**
   * Opens a corpus. Resetting the stream opens it again.
   *
   * @throws IllegalArgumentException if an option is unknown, missing or has an invalid value
   */
  public ObjectStream<S> open(CorpusSource source) throws IOException {
    check(source);
    ObjectStream<S> first = opener.open(source);
    return new ObjectStream<>() {
      private ObjectStream<S> samples = first;

      @Override
      public @Nullable S read() throws IOException {
        return samples.read();
      }

      @Override
      public void reset() throws IOException {
        samples.close();
        samples = opener.open(source);
      }

      @Override
      public void close() throws IOException {
        samples.close();
      }
    };
  }

  private void check(CorpusSource source) {
    List<String> known = options.stream().map(CorpusOption::name).toList();
    for (String name : source.options()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "The format " + format.name() + " has no option " + name + ". It has " + known + ".");
      }
    }
    for (CorpusOption option : options) {
      if (option.required() && source.value(option) == null) {
        throw new IllegalArgumentException(
            "The format " + format.name() + " needs " + option.name() + ".");
      }
    }
  }
}
