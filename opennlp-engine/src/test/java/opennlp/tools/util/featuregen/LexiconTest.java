package opennlp.tools.util.featuregen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import opennlp.testing.Texts;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
  private static final String ENTRIES =
      "Zürich\ttown  swiss\r\nnew\tadj\nnew york\ttown\nnew york times\tgroup\nyork times\tnever\njo\tshort\njohn\tgiven\n##son\tsurname\n##n\tletter\n";

  private static FeatureLexicon lexicon(String text) throws IOException {
    return new FeatureLexicon(Texts.stream(text));
  }

  private static List<String> features(
      AdaptiveFeatureGenerator generator, String sentence, int index) {
    List<String> features = new ArrayList<>();
    generator.createFeatures(features, Texts.words(sentence), index, null);
    return features;
  }

  @ParameterizedTest
  @CsvSource({
    "Zürich, 9, p:X=town p:X=swiss",
    "zurich, 9, p:x=town p:x=swiss",
    "ZU\u0308RICH, 1, p:X=town",
    "Johnsson, 9, p:X? p:X<given p:X>surname",
    "42, 9, p:x?"
  })
  void aWordHasItsOwnFeaturesOrThoseOfItsLongestStartAndEnd(String word, int limit, String expected)
      throws IOException {
    assertThat(features(new LexiconFeatureGenerator(lexicon(ENTRIES), "p", limit), word, 0))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aLexiconWithoutPiecesDoesNotGuess() throws IOException {
    assertThat(features(new LexiconFeatureGenerator(lexicon("john\tgiven"), "p", 9), "Johnsson", 0))
        .containsExactly("p:X?");
  }

  @ParameterizedTest
  @CsvSource({
    "the New York Times, - p:Bgroup p:Igroup p:Lgroup",
    "NEW YORK again, p:Btown p:Ltown -",
    "new york New, - - -"
  })
  void theLeftmostLongestPhraseThatStartsWithACapitalIsMarked(String sentence, String expected)
      throws IOException {
    AdaptiveFeatureGenerator generator = new LexiconPhraseFeatureGenerator(lexicon(ENTRIES), "p");
    assertThat(
            IntStream.range(0, Texts.words(sentence).length)
                .mapToObj(i -> String.join("+", features(generator, sentence, i)))
                .map(own -> own.isEmpty() ? "-" : own))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aFileWithoutTabsIsRefused() {
    assertThatThrownBy(() -> lexicon("oslo town\n"))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll(":1:", "a tab");
  }

  @Test
  void aLimitThatLeavesNothingIsRefused() {
    assertThatThrownBy(() -> new LexiconFeatureGenerator(lexicon(ENTRIES), "p", 0))
        .hasMessageContaining("1 or more");
  }

  @Test
  void aSavedModelFindsNamesThatOnlyItsLexiconKnows() throws IOException {
    String descriptor =
        """
        <featureGenerators>
          <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
            <str name="dict">words.txt</str>
          </generator>
          <generator class="opennlp.tools.util.featuregen.LexiconPhraseFeatureGeneratorFactory">
            <str name="dict">words.txt</str>
          </generator>
        </featureGenerators>""";
    FeatureLexicon lexicon = lexicon("oslo\ttown\nlima\ttown\nla paz\ttown\nsan josé\ttown\n");
    List<NameSample> samples =
        List.of(
            NameSample.parse("Near <START:town> Oslo <END> Now", true),
            NameSample.parse("<START:town> La Paz <END> Is Far Off", true));
    TrainingParameters parameters = new TrainingParameters();
    parameters.put("Algorithm", "CRF");
    parameters.put("Iterations", 200);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    NameFinderME.train(
            "en",
            null,
            ObjectStreamUtils.createObjectStream(samples),
            parameters,
            new TokenNameFinderFactory(
                descriptor.getBytes(UTF_8), Map.of("words.txt", lexicon), null))
        .serialize(saved);

    NameFinderME finder =
        new NameFinderME(new TokenNameFinderModel(new ByteArrayInputStream(saved.toByteArray())));
    assertThat(finder.find(Texts.words("From Lima To San Jose Today")))
        .containsExactly(new Span(1, 2, "town"), new Span(3, 5, "town"));
  }
}
