package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageModelToolsTest {
  @TempDir Path folder;

  private Path model() {
    return folder.resolve("model.xml");
  }

  private Run train(String text, Object... options) throws IOException {
    Path data = Files.writeString(folder.resolve("text.txt"), text);
    return Run.tool(
        Stream.concat(
                Stream.of("NGramLanguageModelTrainer", "-model", model(), "-data", data),
                Stream.of(options))
            .toArray());
  }

  @Test
  void aTrainedModelScoresAndContinuesEachLine() throws IOException {
    Run training = train("\uFEFFa b  a\tc\r\n\r\n", "-order", 2);
    Run run = Run.piped("a b\n a  b \na z\n\n", "NGramLanguageModel", "-order", 2, model());

    assertThat(training.out()).isEqualTo("Sentences: 1\nN-grams: 6\n");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
            [a, b] -> prob:0.5, next:[a]
            [a, b] -> prob:0.5, next:[a]
            [a, z] -> prob:0.0, next:[a]
            [] -> prob:0.0, next:[b, a]
            """);
  }

  @Test
  void theOrderIsThreeUnlessGiven() throws IOException {
    assertThat(train("a b c\nd b e\n").out()).contains("N-grams: 11");
    assertThat(Run.piped("d b\n", "NGramLanguageModel", model()).out())
        .isEqualTo("[d, b] -> prob:1.0, next:[e]\n");
    assertThat(Run.piped("d b\n", "NGramLanguageModel", "-order", 2, model()).out())
        .endsWith("next:[c]\n");
  }

  @Test
  void aCutoffDropsRareNgrams() throws IOException {
    assertThat(train("a b a b c\n", "-cutoff", 2).out()).contains("N-grams: 3");
    assertThat(model()).content().doesNotContain("<token>c");
  }

  @Test
  void aFailedTrainingLeavesTheOldModel() throws IOException {
    Files.writeString(model(), "old");

    assertFails(train("\n"), 255, "Not enough training data");
    assertFails(train("a b\n", "-cutoff", 2), 255, "Lower -cutoff");
    assertFails(train("a\nb \u0001\n"), 255, "text.txt:2: XML cannot hold the character U+0001");
    assertFails(train("a\n", "-order", 0), 1, "-order is 0");
    assertFails(train("a\n", "-cutoff", -1), 1, "-cutoff is -1");
    assertFails(
        Run.tool("NGramLanguageModelTrainer", "-model", model(), "-data", model()),
        255,
        "would replace");
    assertThat(model()).hasContent("old");
  }

  @Test
  void aBadModelIsNamed() throws IOException {
    assertFails(Run.tool("NGramLanguageModel", model()), 255, "does not exist");
    Files.writeString(model(), "<dictionary>\n<entry><token>a</token></entry></dictionary>");
    assertFails(
        Run.tool("NGramLanguageModel", model()), 255, "model.xml: line 2: <entry> has no count");
  }

  private static void assertFails(Run run, int status, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }
}
