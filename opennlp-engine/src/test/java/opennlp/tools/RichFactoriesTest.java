package opennlp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.lemmatizer.RichLemmatizerFactory;
import opennlp.tools.sentdetect.RichSentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.RichTokenizerFactory;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rich sentence, token and lemma factories, as the tools create them: by name, without lists.
 */
class RichFactoriesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"CRF", "MAXENT", "PERCEPTRON"})
  void aSentenceMayEndWithoutAFullStop(String algorithm) throws IOException {
    String text = "Es geht :) Wir sehen Anna dort.";
    SentenceSample sample = new SentenceSample(text, new Span(0, 10), new Span(11, text.length()));
    SentenceDetectorFactory factory =
        SentenceDetectorFactory.create(
            RichSentenceDetectorFactory.class.getName(), "de", true, null, null);
    SentenceModel model =
        new SentenceModel(
            saved(
                SentenceDetectorME.train("de", repeated(sample), factory, parameters(algorithm))));
    assertThat(new SentenceDetectorME(model).sentDetect("Titel\n\n" + text))
        .containsExactly("Titel", "Es geht :)", "Wir sehen Anna dort.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRF", "MAXENT", "PERCEPTRON"})
  void rulesHoldWhateverTheTokenizerLearns(String algorithm) throws IOException {
    TokenSample sample = TokenSample.parse("Es geht|, sagt er|.", "|");
    TokenizerFactory factory =
        TokenizerFactory.create(RichTokenizerFactory.class.getName(), "de", null, false, null);
    TokenizerModel model =
        new TokenizerModel(
            saved(TokenizerME.train(repeated(sample), factory, parameters(algorithm))));
    assertThat(new TokenizerME(model).tokenize("„geht“ z.B. (a@b.de), er😀 http://b.de/x,y."))
        .containsSequence("„", "geht", "“", "z.B.", "(", "a@b.de")
        .endsWith("er", "😀", "http://b.de/x,y", ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRF", "MAXENT", "PERCEPTRON"})
  void lemmasLearnTheirCase(String algorithm) throws IOException {
    String[] tags = {"V", "N"};
    LemmaSample sample =
        new LemmaSample(new String[] {"Sucht", "Hunde"}, tags, new String[] {"suchen", "Hund"});
    LemmatizerFactory factory = LemmatizerFactory.create(RichLemmatizerFactory.class.getName());
    LemmatizerModel model =
        new LemmatizerModel(
            saved(LemmatizerME.train("de", repeated(sample), parameters(algorithm), factory)));
    assertThat(new LemmatizerME(model).lemmatize(new String[] {"Kauft", "Öle"}, tags))
        .containsExactly("kaufen", "Öl");
  }

  private static <S> ObjectStream<S> repeated(S sample) {
    return ObjectStreamUtils.createObjectStream(Collections.nCopies(20, sample));
  }

  private static TrainingParameters parameters(String algorithm) {
    return new TrainingParameters(Map.of("Algorithm", algorithm));
  }

  private Path saved(BaseModel model) throws IOException {
    Path file = folder.resolve("model.bin");
    model.serialize(file);
    return file;
  }
}
