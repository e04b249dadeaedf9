package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import opennlp.testing.Answer;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.languagemodel.NGramLanguageModel;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that a release wrote, and that every later one must open. answers.tsv has what that release
 * answered, so a change to a feature shows in a probability. Never write these files anew.
 */
class StoredModelsTest {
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
      return Answer.of(file.substring(0, file.indexOf('-')), in);
    }
  }

  private static InputStream open(String file) {
    return requireNonNull(StoredModelsTest.class.getResourceAsStream("/formats/" + file), file);
  }
}
