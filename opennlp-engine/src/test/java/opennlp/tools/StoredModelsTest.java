package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import opennlp.testing.Texts;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.languagemodel.NGramLanguageModel;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that a release wrote, and that every later one must open. answers.tsv has what that release
 * answered, so a change to a feature shows in a probability. Never write these files anew.
 */
class StoredModelsTest {
  private static final String[] WORDS = Texts.words("Ana Ruiz sees the boats .");
  private static final String[] TAGS = Texts.words("NNP NNP VBZ DT NNS .");

  record Answer(String[] labels, double... probabilities) {}

  static Stream<String> answers() throws IOException {
    try (InputStream in = open("answers.tsv")) {
      return new String(in.readAllBytes(), UTF_8).lines();
    }
  }

  @ParameterizedTest
  @MethodSource("answers")
  void aStoredModelAnswersAsWhenItWasMade(String line) throws IOException {
    String[] columns = line.split("\t");

    Answer answer = answerOf(columns[0]);

    assertThat(answer.labels()).containsExactly(columns[1].split("\\|"));
    assertThat(answer.probabilities())
        .containsExactly(
            Arrays.stream(columns[2].split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-5));
  }

  @Test
  void aStoredDictionaryKeepsItsEntriesAndIgnoresCase() throws IOException {
    try (InputStream in = open("dictionary-format-1.xml")) {
      Dictionary dictionary = new Dictionary(in);

      assertThat(dictionary.size()).isEqualTo(2);
      assertThat(dictionary.contains(new StringList("são", "PAULO"))).isTrue();
      assertThat(dictionary.contains(new StringList("A&B"))).isTrue();
    }
  }

  @Test
  void aStoredLanguageModelKeepsItsCounts() throws IOException {
    try (InputStream in = open("ngrams-format-1.xml")) {
      NGramLanguageModel model = new NGramLanguageModel(in, 2);

      // It has learnt "the boat sees the boat".
      assertThat(model.getCount(new StringList("the", "boat"))).isEqualTo(2);
      assertThat(model.getCount(new StringList("sees"))).isEqualTo(1);
    }
  }

  static Answer answerOf(String file) throws IOException {
    try (InputStream in = open(file)) {
      return answerOf(file.substring(0, file.indexOf('-')), in);
    }
  }

  private static Answer answerOf(String kind, InputStream in) throws IOException {
    switch (kind) {
      case "sentences" -> {
        var tool = new SentenceDetectorME(new SentenceModel(in));
        return new Answer(
            tool.sentDetect("Dr. Ek sees the boat. Ana sells nets."),
            tool.getSentenceProbabilities());
      }
      case "tokens" -> {
        var tool = new TokenizerME(new TokenizerModel(in));
        return new Answer(tool.tokenize("Ana sees boats, nets."), tool.getTokenProbabilities());
      }
      case "tags" -> {
        var tool = new POSTaggerME(new POSModel(in));
        return new Answer(tool.tag(WORDS), tool.probs());
      }
      case "lemmas" -> {
        var tool = new LemmatizerME(new LemmatizerModel(in));
        return new Answer(tool.lemmatize(WORDS, TAGS), tool.probs());
      }
      case "chunks" -> {
        var tool = new ChunkerME(new ChunkerModel(in));
        return new Answer(tool.chunk(WORDS, TAGS), tool.probs());
      }
      case "names" -> {
        var tool = new NameFinderME(new TokenNameFinderModel(in));
        return new Answer(
            Stream.of(tool.find(WORDS)).map(String::valueOf).toArray(String[]::new), tool.probs());
      }
      case "categories" -> {
        var tool = new DocumentCategorizerME(new DoccatModel(in));
        double[] probabilities = tool.categorize(WORDS);
        return new Answer(new String[] {tool.getBestCategory(probabilities)}, probabilities);
      }
      case "languages" -> {
        Language best =
            new LanguageDetectorME(new LanguageDetectorModel(in)).predictLanguage("sees the net");
        return new Answer(new String[] {best.getLang()}, best.getConfidence());
      }
      default -> throw new IllegalArgumentException("No tool reads " + kind + ".");
    }
  }

  private static InputStream open(String file) {
    return requireNonNull(StoredModelsTest.class.getResourceAsStream("/formats/" + file), file);
  }
}
