package opennlp.dl;

import static opennlp.dl.Exports.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import opennlp.dl.doccat.DocumentCategorizerDL;
import opennlp.dl.namefinder.NameFinderDL;
import opennlp.dl.vectors.SentenceVectorsDL;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three tools on a real transformer. */
class MiniLmTest {
  private static MiniLm miniLm;
  private static NameFinderDL finder;
  private static SentenceVectorsDL means;

  @BeforeAll
  static void load(@TempDir Path folder) throws Exception {
    miniLm = new MiniLm(folder);
    finder = new NameFinderDL(miniLm.names());
    InferenceOptions options = Exports.windows(100_000, 10_000);
    options.setPooling(Pooling.MEAN);
    options.setUnitLength(true);
    means = new SentenceVectorsDL(miniLm.vectors, options);
  }

  @AfterAll
  static void close() throws Exception {
    miniLm.close();
    finder.close();
    means.close();
  }

  private static double dot(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  @Test
  void twoFilesGiveTheVectorOfClsAsTheRuntimeComputesIt() throws Exception {
    try (var vectors =
        new SentenceVectorsDL(
            miniLm.vectors.resolve("model.onnx").toFile(),
            miniLm.vectors.resolve("tokenizer.json").toFile())) {
      assertThat(vectors.getVectors("Acme's CAFÉ, in 北京!"))
          .hasSize(384)
          .containsExactly(miniLm.states("ac ##me ' s cafe , in 北 京 !")[0], within(1e-5f));
    }
  }

  @Test
  void sentencesOfLikeMeaningHaveLikeVectors() throws Exception {
    float[] guitar = means.getVectors("A man is playing a guitar.");
    assertThat(dot(guitar, guitar)).isCloseTo(1, within(1e-5));
    assertThat(dot(guitar, means.getVectors("Someone plays an instrument."))).isGreaterThan(0.4);
    assertThat(dot(guitar, means.getVectors("Taxes rose last year."))).isLessThan(0.15);
  }

  @Test
  void paddingInABatchIsMasked() throws Exception {
    List<String> texts =
        List.of(
            "the old dog sleeps in the sun all day long",
            "prices fell again in the first week of may");
    List<float[]> batch = means.getAllVectors(texts);
    for (int i = 0; i < texts.size(); i++) {
      // The quantized model scales its numbers over the whole batch, so they are not equal.
      assertThat(dot(batch.get(i), means.getVectors(texts.get(i)))).isGreaterThan(0.985);
    }
  }

  @Test
  void aTextPastTheModelsLimitIsReadToItsEnd() throws Exception {
    float[] vector = means.getVectors("Taxes rose. ".repeat(170) + "Cats purr. ".repeat(60));
    float[] start = means.getVectors("Taxes rose. ".repeat(20));
    float[] cats = means.getVectors("Cats purr.");
    assertThat(dot(vector, cats)).isGreaterThan(dot(start, cats) + 0.1);
  }

  @Test
  void namesAreAlignedToTokens() {
    assertThat(show(finder.find("Annex owner Ann met Bo at Acme .".split(" "))))
        .isEqualTo("2-3 PER, 4-5 PER, 6-7 ORG");
    assertThat(show(finder.find("Robert works for Microsoft in London .".split(" "))))
        .isEqualTo("0-1 PER, 3-4 ORG, 5-6 LOC");
  }

  @Test
  void anInputPastTheModelsLimitHasNamesToItsEndAndNoneTwice() {
    Span[] names = finder.find("Mary met Tom at Boeing . ".repeat(100).split(" "));
    List<Integer> starts = Arrays.stream(names).map(Span::getStart).toList();
    assertThat(starts).isSorted().doesNotHaveDuplicates();
    // The head was fitted to short sentences, and errs now and then in a full window.
    long right = starts.stream().filter(start -> start % 2 == 0).count();
    assertThat(right).isGreaterThan(270);
    assertThat(starts.size() - right).isLessThan(30);
    assertThat(starts.get(starts.size() - 1)).isGreaterThan(590);
  }

  @Test
  void categoriesFollowTheMeaning() throws Exception {
    try (var categorizer = new DocumentCategorizerDL(miniLm.categories())) {
      List<double[]> all =
          categorizer.categorizeAll(
              List.of("Our striker missed a penalty.", "Fry the onions in oil."));
      assertThat(all.stream().map(categorizer::getBestCategory)).containsExactly("sport", "food");
      assertThat(all.get(0)[0] + all.get(0)[1]).isCloseTo(1, within(1e-9));
    }
  }
}
