package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.NgramCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.OddText;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageModelTest {
  private static final List<List<String>> PROSE =
      OwnText.sentences("en").stream().map(sentence -> List.of(sentence.words())).toList();

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 1", "3, 2", "5, 1"})
  void proseGivesThePeersScoresAndPredictions(int order, int cutoff) throws Exception {
    Comparison.of(
            "language model, order " + order + ", cutoff " + cutoff,
            NgramCalls.trained(PROSE, order, cutoff))
        .assertSameOn(queries());
  }

  /** Few words make ties, and scores above 1. */
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 2", "3, 2", "3, 5", "4, 3"})
  void tiesFallAsInThePeer(int order, int words) throws Exception {
    List<List<String>> queries = new ArrayList<>(random(100, words + 1, 6));
    queries.addAll(random(10, words, 1500));
    Call<List<String>> call = NgramCalls.trained(random(20, words, 8), order, 1);

    String name = "language model, order " + order + ", " + words + " words";
    Comparison.of(name, call).assertSameOn(queries);
    Comparison.of(name + ", 2.1.0", call).against(Side.OLD_PEER, call).assertSameOn(queries);
  }

  @Test
  void eachSideReadsTheXmlOfEither() throws Exception {
    List<List<String>> sentences = new ArrayList<>(PROSE);
    sentences.add(List.of("<a>", "&amp;", "\"é\"", "😀", "]]>", "two words"));
    List<String> files = new ArrayList<>();
    Comparison.of("n-gram counts", NgramCalls.saved(sentences, 3))
        .assertSameOn(List.of(files::add));
    assertThat(files).as("ours and the peer's").hasSize(2).doesNotHaveDuplicates();

    Comparison.of("n-gram XML", NgramCalls.read()).assertSameOn(files);
    Comparison.of("n-gram XML, 2.1.0", NgramCalls.read())
        .against(Side.OLD_PEER, NgramCalls.read())
        .assertSameOn(files);
    for (String xml : files) {
      Comparison.of("language model from XML", NgramCalls.loaded(xml, 3))
          .against(Side.PEER, NgramCalls.trained(sentences, 3, 1))
          .assertSameOn(queries());
    }
    Comparison.of(
            "language model from our XML, at another order", NgramCalls.loaded(files.get(0), 2))
        .assertSameOn(queries());
  }

  @Test
  void aFileWithGapsGivesThePeersAnswers() throws Exception {
    Random random = new Random(2);
    StringBuilder xml = new StringBuilder("<dictionary>");
    for (List<String> ngram : random(60, 4, 4)) {
      xml.append("<entry count='").append(random.nextInt(5)).append("'><token>");
      xml.append(String.join("</token><token>", ngram)).append("</token></entry>");
    }

    Comparison.of("language model with gaps", NgramCalls.loaded(xml + "</dictionary>", 3))
        .assertSameOn(random(200, 5, 5));
  }

  @Test
  void characterRunsAreThePeers() throws Exception {
    Comparison.of("character n-grams", NgramCalls.characters()).assertSameOn(OddText.texts());
  }

  /** Pieces of the prose, half of them shuffled, and an unknown word in each place. */
  private static List<List<String>> queries() {
    Random random = new Random(1);
    List<List<String>> queries =
        new ArrayList<>(
            List.of(
                List.of("zz"),
                List.of("zz", "the"),
                List.of("the", "zz"),
                List.of("of", "the", "zz", "the")));
    while (queries.size() < 80) {
      List<String> sentence = PROSE.get(random.nextInt(PROSE.size()));
      int start = random.nextInt(sentence.size());
      List<String> piece =
          new ArrayList<>(
              sentence.subList(start, Math.min(sentence.size(), start + 1 + random.nextInt(7))));
      if (random.nextBoolean()) {
        Collections.shuffle(piece, random);
      }
      queries.add(piece);
    }
    return queries;
  }

  private static List<List<String>> random(int count, int words, int longest) {
    Random random = new Random(count);
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(longest), 0, words)
                    .mapToObj(word -> "w" + word)
                    .toList())
        .limit(count)
        .toList();
  }
}
