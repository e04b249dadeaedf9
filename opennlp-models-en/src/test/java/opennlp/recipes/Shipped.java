package opennlp.recipes;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;

/** The models of this module, loaded once for all tests. */
final class Shipped {
  static final SentenceModel SENTENCES = load("sentences", SentenceModel::new);
  static final TokenizerModel TOKENS = load("tokens", TokenizerModel::new);

  static final LemmatizerModel LEMMAS = load("lemmas", LemmatizerModel::new);

  private interface Loader<M> {
    M load(URL url) throws IOException;
  }

  private Shipped() {}

  /** The corpora that a check was given, with the shipped models. */
  static Corpora corpora() {
    String folder = System.getProperty("corpora", "");
    assertThat(folder).as("-Dcorpora=DIR; see docs/testing.md").isNotBlank();
    return new Corpora(
        Path.of(System.getProperty("corpora.base", "")).resolve(folder),
        Path.of("src/main/resources/opennlp/models/en"));
  }

  static POSModel upos() {
    return load("upos", POSModel::new);
  }

  private static <M> M load(String name, Loader<M> loader) {
    try {
      return loader.load(
          requireNonNull(Shipped.class.getResource("/opennlp/models/en/" + name + ".bin"), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
