package opennlp.dl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.dl.doccat.DocumentCategorizerDL;
import opennlp.dl.doccat.scoring.AverageClassificationScoringStrategy;
import opennlp.dl.doccat.scoring.ClassificationScoringStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentCategorizerDLTest {
  private static final ClassificationScoringStrategy MEAN =
      new AverageClassificationScoringStrategy();

  @TempDir Path folder;
  private File model;
  private File vocabulary;

  @BeforeEach
  void export() throws Exception {
    model = Exports.categories(folder).resolve("model.onnx").toFile();
    vocabulary = folder.resolve("vocab.txt").toFile();
  }

  private static void assertNear(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-6));
  }

  @Test
  void everyStringOfTheArrayCounts() throws Exception {
    try (var tool = new DocumentCategorizerDL(model, vocabulary, Map.of(0, "no", 1, "yes"))) {
      String[] text = {"Good x", "good"};
      double[] probabilities = tool.categorize(text);
      assertNear(probabilities, 0.1, 0.9);
      assertThat(tool.getBestCategory(probabilities)).isEqualTo("yes");
      assertThat(tool.getAllResults(probabilities)).isEqualTo("no[0.1000]  yes[0.9000]");
      assertThat(tool.sortedScoreMap(text).values()).containsExactly(Set.of("no"), Set.of("yes"));
      assertThat(List.of(tool.getIndex("yes"), tool.getIndex("?"), tool.getNumberOfCategories()))
          .containsExactly(1, -1, 2);
      assertNear(tool.categorize(new String[0]), 0.5, 0.5);
      assertNear(tool.categorize(new String[] {"bad"}), 1, 0);
    }
  }

  @Test
  void windowsAreScoredOneByOneAndThenByTheStrategy() throws Exception {
    String[] text = {"good good x x x"};
    try (var tool = new DocumentCategorizerDL(folder, MEAN, Exports.windows(3, 1))) {
      assertNear(tool.categorize(text), 0.3, 0.7);
    }
    ClassificationScoringStrategy count = windows -> new double[] {windows.size()};
    try (var tool = new DocumentCategorizerDL(folder, count, new InferenceOptions())) {
      assertThat(tool.categorizeAll(List.of("x ".repeat(251), "x ".repeat(250))))
          .containsExactly(new double[] {2}, new double[] {1});
    }
    Files.writeString(folder.resolve("tokenizer_config.json"), "{\"model_max_length\":6}");
    try (var tool = new DocumentCategorizerDL(folder, count, new InferenceOptions())) {
      assertNear(tool.categorize(text), 2);
    }
  }

  @Test
  void aModelWithoutAMaskGetsNoPadding() throws Exception {
    try (var tool = new DocumentCategorizerDL(folder)) {
      assertNear(tool.categorizeAll(List.of("x ".repeat(20), "x ".repeat(21))).get(0), 0.5, 0.5);
    }
  }

  @Test
  void anOutputWithoutABatchAxisIsReadForOneTextAtATime() throws Exception {
    Graph flat =
        Exports.sums().node("logits", "Squeeze", "sums", Graph.axes(0)).output("logits", 2);
    try (var tool = new DocumentCategorizerDL(Exports.tiny(folder, flat, List.of()))) {
      assertThat(tool.categorizeAll(List.of("good", "bad")).stream().map(tool::getBestCategory))
          .containsExactly("LABEL_1", "LABEL_0");
    }
  }

  @Test
  void theCategoriesOfAMultiLabelModelAreScoredApart() throws Exception {
    Path config =
        Files.writeString(
            folder.resolve("other.json"),
            "{\"problem_type\":\"multi_label_classification\",\"id2label\":{\"1\":\"b\",\"0\":\"a\"}}");
    try (var tool =
        new DocumentCategorizerDL(
            model, vocabulary, config.toFile(), MEAN, new InferenceOptions())) {
      assertNear(tool.categorize(new String[] {"good"}), 0.5, 0.75);
      assertThat(tool.getCategory(1)).isEqualTo("b");
    }
  }
}
