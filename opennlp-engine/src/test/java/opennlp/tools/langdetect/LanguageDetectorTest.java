package opennlp.tools.langdetect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import opennlp.testing.Invariants;
import opennlp.testing.Official;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.ml.model.MaxentModel;
import org.junit.jupiter.api.Test;

class LanguageDetectorTest {
  /** Other n-gram sizes, and no normalizers. */
  public static final class LongNgrams extends LanguageDetectorFactory {
    @Override
    public LanguageDetectorContextGenerator getContextGenerator() {
      return new DefaultLanguageDetectorContextGenerator(2, 4);
    }
  }

  private static final String GERMAN =
      "Am Morgen fuhren wir mit dem Zug in die Berge, und es regnete den ganzen Tag. ";

  private final LanguageDetectorME detector = new LanguageDetectorME(Official.LANGUAGES);

  @Test
  void ranksAllLanguages() {
    Language[] languages = detector.predictLanguages(GERMAN);
    assertThat(languages)
        .hasSize(103)
        .isSortedAccordingTo(Comparator.comparingDouble(Language::getConfidence).reversed());
    assertThat(detector.predictLanguage(GERMAN).getLang())
        .isEqualTo("deu")
        .isEqualTo(languages[0].getLang());
    assertThat(detector.predictLanguage(GERMAN).getConfidence())
        .isCloseTo(languages[0].getConfidence(), within(1e-8));
  }

  @Test
  void emptyTextGivesAllLanguagesAlikeInTheModelsOrder() {
    Language[] languages = detector.predictLanguages("");
    assertThat(Stream.of(languages).map(Language::getLang))
        .containsExactly(detector.getSupportedLanguages());
    assertThat(languages[0].getConfidence()).isCloseTo(1 / 103.0, within(1e-9));
  }

  @Test
  void featuresAreDistinctNgrams() {
    assertThat(new LanguageDetectorFactory().getContextGenerator().getContext("Hi, hi"))
        .containsExactlyInAnyOrder(
            "h", "i", ",", " ", "hi", "i,", ", ", " h", "hi,", "i, ", ", h", " hi");
  }

  @Test
  void compiledScoresAreThoseOfTheFeatureStrings() {
    MaxentModel classifier = Official.LANGUAGES.getMaxentModel();
    for (String text : Texts.odd(300)) {
      double[] expected =
          classifier.eval(new LanguageDetectorFactory().getContextGenerator().getContext(text));
      for (Language language : detector.predictLanguages(text)) {
        assertThat(language.getConfidence())
            .isCloseTo(expected[classifier.getIndex(language.getLang())], within(1e-6));
      }
    }
  }

  @Test
  void probingStopsOnceTheLeadIsClear() throws IOException {
    TinyModel model =
        new TinyModel("LanguageDetectorME", "langdetect.model", "x", "y")
            .weigh("a", 1, 0)
            .weigh("b", 0, 2);
    LanguageDetectorME tiny = new LanguageDetectorME(new LanguageDetectorModel(model.stream()));
    LanguageDetectorConfig config = new LanguageDetectorConfig();
    config.setChunkSize(2);
    assertThat(tiny.probingPredictLanguages("a😀.........", config).getLength()).isEqualTo(6);
    ProbingLanguageDetectionResult turned = tiny.probingPredictLanguages("a.b.........", config);
    assertThat(turned.getLength()).isEqualTo(8);
    assertThat(turned.getLanguages()[0].getLang()).isEqualTo("y");
    config.setMaxLength(5);
    assertThat(tiny.probingPredictLanguages("..........", config).getLength()).isEqualTo(5);
  }

  @Test
  void threadsShareADetector() throws Exception {
    Function<String, String> detect = text -> detector.predictLanguage(text).toString();
    Invariants.assertSameOnThreads(Texts.odd(500), detect, detect);
  }

  @Test
  void aFactoryChoosesItsNgramSizes() throws IOException {
    TinyModel model =
        new TinyModel("LanguageDetectorME", "langdetect.model", "x", "y")
            .set("factory", LongNgrams.class.getName())
            .weigh("1", 9, 0)
            .weigh("1111", 0, Math.log(3));
    assertThat(
            new LanguageDetectorME(new LanguageDetectorModel(model.stream()))
                .predictLanguages("11111")[0].getConfidence())
        .isCloseTo(0.75, within(1e-9));
  }
}
