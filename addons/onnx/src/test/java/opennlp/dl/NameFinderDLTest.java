package opennlp.dl;

import static opennlp.dl.Exports.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import opennlp.dl.namefinder.NameFinderDL;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFinderDLTest {
  @TempDir Path folder;
  private File model;
  private File vocabulary;

  @BeforeEach
  void export() throws Exception {
    model = Exports.names(folder).resolve("model.onnx").toFile();
    vocabulary = folder.resolve("vocab.txt").toFile();
  }

  private static String find(NameFinderDL finder, String tokens) throws Exception {
    try (finder) {
      return show(finder.find(tokens.split(" ", -1)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Xex owner Ann met Bo at Acme . | 2-3 PER, 4-5 PER, 6-7 ORG
          Ann ( [a-z Ann Ann             | 0-1 PER, 3-4 PER, 4-5 PER
          Annex Lee Acme Inc Dutch       | 0-2 PER, 2-4 ORG, 4-5 MISC
          Lee Lee x Inc Lee              | 0-2 PER, 3-4 ORG, 4-5 PER
          Oslo Oslo                      | 0-1 LOC, 1-2 LOC
          'x  Ann \u200b Lee '           | 2-5 PER
          ''                             | ''
          """)
  void aTokenHasTheLabelOfItsFirstPiece(String tokens, String names) throws Exception {
    assertThat(find(new NameFinderDL(folder), tokens)).isEqualTo(names);
  }

  @Test
  void aNameHasTheMeanProbabilityOfItsTokens() throws Exception {
    try (var finder = new NameFinderDL(folder)) {
      assertThat(finder.find(new String[] {"Ann", "Lee"})[0].getProb())
          .isCloseTo(0.75, within(1e-6));
      assertThat(finder.getTypes()).containsExactlyInAnyOrder("PER", "ORG", "LOC", "MISC");
      assertThat(finder.find(new String[0])).isEmpty();
    }
  }

  @Test
  void theManualsConstructorTakesTheCaseAndTheLabels() throws Exception {
    Map<Integer, String> labels = new HashMap<>();
    List.of("O", "B-a", "L-a", "b", "b", "U-c", "B").forEach(l -> labels.put(labels.size(), l));
    String tokens = "Bo ann lee lee acme inc dutch";
    assertThat(find(new NameFinderDL(model, vocabulary, false, labels), tokens))
        .isEqualTo("1-3 a, 3-4 a, 4-6 b, 6-7 default");
    assertThat(find(new NameFinderDL(model, vocabulary, true, labels), tokens)).startsWith("0-1 a");
  }

  @Test
  void aDetectorKeepsNamesInsideSentences() throws Exception {
    SentenceDetector afterSixCharacters =
        new SentenceDetector() {
          @Override
          public Span[] sentPosDetect(String text) {
            return new Span[] {new Span(0, 6), new Span(7, text.length())};
          }
        };
    assertThat(
            find(
                new NameFinderDL(model, vocabulary, Map.of(), afterSixCharacters), "Bo Ann Lee Bo"))
        .isEqualTo("0-1 PER, 1-2 PER, 2-3 PER, 3-4 PER");
  }

  @Test
  void windowsAndBatchesChangeNoAnswerOfAModelWithoutContext() throws Exception {
    Random random = new Random(8);
    String[] words = {"Ann", "Lee", "Annexex", "Acme", "Inc", "x", "", "?!"};
    List<String[]> sentences =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(30), 0, words.length)
                        .mapToObj(i -> words[i])
                        .toArray(String[]::new))
            .limit(40)
            .toList();
    try (var whole = new NameFinderDL(folder)) {
      List<String> expected = sentences.stream().map(s -> show(whole.find(s))).toList();
      for (int round = 0; round < 20; round++) {
        InferenceOptions options = Exports.windows(round + 1, random.nextInt(round + 1));
        options.setBatchSize(1 + random.nextInt(9));
        try (var cut = new NameFinderDL(folder, options)) {
          assertThat(cut.findAll(sentences).stream().map(Exports::show)).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void aModelOfFixedShapeAndNarrowIntegersGetsWhatItDeclares() throws Exception {
    Graph fixed =
        Exports.lookUp("scores", Exports.nameTable(), Graph.INT32, 2, 6)
            .input("attention_mask", Graph.INT32, 2, 6)
            .input("position_ids", Graph.INT64, 2, 6)
            .output("scores", 2, 6, 7);
    Exports.tiny(folder, fixed, Exports.LABELS);
    assertThat(find(new NameFinderDL(folder), "Bo")).isEqualTo("0-1 PER");
    assertThat(find(new NameFinderDL(folder), "x x x Ann Lee x x x x x Oslo"))
        .isEqualTo("3-5 PER, 10-11 LOC");
  }

  @Test
  void aFailureOfTheModelIsThrown() throws Exception {
    Files.writeString(vocabulary.toPath(), String.join("\n", Exports.PIECES) + "\nbeyond");
    assertThatThrownBy(() -> find(new NameFinderDL(folder), "beyond"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll(model.toString(), "vocab.txt");
  }

  @Test
  void threadsShareAFinderUntilItIsClosedUnderThem() throws Exception {
    NameFinderDL finder = new NameFinderDL(folder);
    CountDownLatch calls = new CountDownLatch(500);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    Runnable work =
        () -> {
          while (true) {
            calls.countDown();
            assertThat(show(finder.find(new String[] {"x", "Bo"}))).isEqualTo("1-2 PER");
          }
        };
    List<Future<?>> results =
        Stream.<Future<?>>generate(() -> threads.submit(work)).limit(4).toList();
    threads.shutdown();
    boolean busy = calls.await(1, TimeUnit.MINUTES);
    finder.close();
    finder.close();
    for (Future<?> result : results) {
      assertThatThrownBy(result::get).hasMessageContaining("The model is closed");
    }
    assertThat(busy).isTrue();
  }
}
