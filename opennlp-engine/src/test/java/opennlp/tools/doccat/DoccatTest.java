package opennlp.tools.doccat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import org.junit.jupiter.api.Test;

class DoccatTest {
  /** A user's generator, which reads the extra information. */
  public static final class Source implements FeatureGenerator {
    @Override
    public Collection<String> extractFeatures(String[] text, Map<String, Object> extra) {
      return List.of("source=" + extra.get("source"));
    }
  }

  @Test
  void generatorsCountRepeats() throws IOException {
    String[] text = Texts.words("a b2 a");
    assertThat(new BagOfWordsFeatureGenerator().extractFeatures(text, Map.of()))
        .containsExactly("bow=a", "bow=b2", "bow=a");
    assertThat(new BagOfWordsFeatureGenerator(true).extractFeatures(text, Map.of()))
        .containsExactly("bow=a", "bow=a");
    assertThat(new NGramFeatureGenerator(2, 3).extractFeatures(text, Map.of()))
        .containsExactly("ng=:a:b2", "ng=:a:b2:a", "ng=:b2:a");
  }

  @Test
  void generatorsComeBackFromASavedModelWithTheirSettings() throws IOException {
    List<DocumentSample> samples =
        List.of(
            new DocumentSample("x", Texts.words("a"), Map.of("source", "mail")),
            new DocumentSample("y", Texts.words("b"), Map.of("source", "web")));
    DoccatFactory factory =
        new DoccatFactory(new FeatureGenerator[] {new Source(), new NGramFeatureGenerator(1, 1)});
    DocumentCategorizer categorizer =
        new DocumentCategorizerME(
            new DoccatModel(
                Params.saved(
                    DocumentCategorizerME.train(
                        "en", Params.once(samples), Params.of(""), factory))));
    assertThat(categorizer.getBestCategory(categorizer.categorize(Texts.words("b"))))
        .isEqualTo("y");
    assertThat(
            categorizer.getBestCategory(
                categorizer.categorize(Texts.words("c"), Map.of("source", "web"))))
        .isEqualTo("y");
  }
}
