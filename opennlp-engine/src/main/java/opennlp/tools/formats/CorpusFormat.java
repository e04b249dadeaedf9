package opennlp.tools.formats;

import java.io.IOException;
import opennlp.tools.util.ObjectStream;

/**
 * A corpus format, which registers the kinds of sample that it can yield. To add one, name a public
 * class in {@code META-INF/services/opennlp.tools.formats.CorpusFormat}. {@link CorpusReader} and
 * the command line then find it, and prefer it to a built-in format of the same name.
 */
public interface CorpusFormat {
  /** Opens a corpus. The stream need not support {@code reset}. */
  interface Opener<S> {
    /** Throws {@link IllegalArgumentException} for an option's value that it cannot use. */
    ObjectStream<S> open(CorpusSource source) throws IOException;
  }

  /** Takes note of what a format yields. */
  interface Registry {
    /** Adds a kind of sample, such as {@code POSSample.class}, and the options that it takes. */
    <S> void add(Class<S> kind, Opener<S> opener, CorpusOption... options);
  }

  /** What follows the dot in {@code POSTaggerTrainer.conllu}. */
  String name();

  void register(Registry registry);

  /** The option that says where the corpus is. The command line always takes -data for it too. */
  default String dataOption() {
    return "-data";
  }
}
