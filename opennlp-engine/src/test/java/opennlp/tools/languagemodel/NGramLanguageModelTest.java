package opennlp.tools.languagemodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;

class NGramLanguageModelTest {
  /** Six n-grams: a twice, and b, c, a b, b a, a c once. */
  private final NGramLanguageModel model = new NGramLanguageModel(2);

  NGramLanguageModelTest() {
    model.add("a", "b", "a", "c");
  }

  @Test
  void windowsMultiplyAndBackOff() {
    assertThat(model.calculateProbability("a")).isCloseTo(2 / 6.0, within(1e-15));
    assertThat(model.calculateProbability("a", "b")).isCloseTo(0.5, within(1e-15));
    assertThat(model.calculateProbability(new StringList("a", "b", "c")))
        .isCloseTo(0.5 * 0.4 / 6, within(1e-15));
  }

  @Test
  void anUnknownWordCountsOnlyAtTheEndOfAWindow() {
    assertThat(model.calculateProbability("a", "z")).isZero();
    assertThat(model.calculateProbability("z", "a")).isCloseTo(0.4 * 2 / 6, within(1e-15));
  }

  @Test
  void withoutItsPrefixAnNgramIsDividedByTheSize() {
    model.remove(new StringList("a"));

    assertThat(model.calculateProbability("a", "b")).isCloseTo(1 / 5.0, within(1e-15));
  }

  @Test
  void ofEqualPredictionsTheFirstStoredWins() {
    assertThat(model.predictNextTokens("a")).containsExactly("b");
    assertThat(model.predictNextTokens("a", "z")).containsExactly("a");
  }

  @Test
  void predictionsFollowEachChange() {
    assertThat(model.predictNextTokens("a")).containsExactly("b");
    model.add("a", "c");
    assertThat(model.predictNextTokens(new StringList("a"))).containsExactly("c");
    model.setCount(new StringList("a", "b"), 3);
    assertThat(model.predictNextTokens("a")).containsExactly("b");
    model.cutoff(1, 2);
    assertThat(model.predictNextTokens("a")).containsExactly("c");
  }

  @Test
  void anEmptyModelKnowsNothing() {
    NGramLanguageModel empty = new NGramLanguageModel();
    empty.add();

    assertThat(empty.calculateProbability("a")).isZero();
    assertThat(empty.predictNextTokens("a")).isNull();
    assertThat(empty.predictNextTokens(new StringList("a"))).isNull();
  }

  @Test
  void theOrderIsChecked() {
    assertThatThrownBy(() -> new NGramLanguageModel(0)).hasMessageContaining("from 1 to 1000");
    assertThatThrownBy(() -> new NGramLanguageModel(1001)).hasMessageContaining("from 1 to 1000");
  }

  @Test
  void theLongestNgramsDoNotOverflowTheStack() {
    NGramLanguageModel deep = new NGramLanguageModel(2);
    String[] longest = Collections.nCopies(1000, "a").toArray(new String[0]);
    deep.add("a", "a", "a");
    deep.setCount(new StringList("a", "a"), 4);
    deep.add(new StringList(longest));

    // Each further word multiplies the score by 4 / 3.
    assertThat(deep.predictNextTokens("a")).isEqualTo(longest);
  }

  /** Few words make ties and scores above 1; edits make gaps; long inputs underflow. */
  @Test
  void theSearchFindsWhatScoringEveryNgramFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int words = 1 + random.nextInt(8);
      NGramLanguageModel edited = randomModel(random, words);
      for (int query = 0; query < 12 && edited.size() > 0; query++) {
        String[] input =
            query == 0
                ? sentence(random, words, 200 + random.nextInt(300))
                : sentence(random, words + 1, random.nextInt(6));
        if (query > 0 || round % 10 == 0) {
          assertThat(edited.predictNextTokens(input))
              .as("round %d, query %d", round, query)
              .containsExactlyElementsOf(byScoringAll(edited, input));
        }
      }
    }
  }

  private static NGramLanguageModel randomModel(Random random, int words) {
    NGramLanguageModel model = new NGramLanguageModel(1 + random.nextInt(4));
    for (int left = 1 + random.nextInt(10); left > 0; left--) {
      model.add(sentence(random, words, random.nextInt(8)));
    }
    for (int left = random.nextBoolean() ? 0 : random.nextInt(15); left > 0; left--) {
      StringList ngram = new StringList(sentence(random, words, 1 + random.nextInt(5)));
      model.add(ngram);
      if (random.nextBoolean()) {
        model.remove(ngram);
      } else {
        model.setCount(ngram, random.nextInt(6));
      }
    }
    return model;
  }

  private static String[] sentence(Random random, int words, int length) {
    return random.ints(length, 0, words).mapToObj(word -> "w" + word).toArray(String[]::new);
  }

  private static StringList byScoringAll(NGramLanguageModel model, String[] input) {
    StringList best = null;
    double highest = -1;
    for (StringList ngram : model) {
      List<String> tokens = new ArrayList<>(List.of(input));
      ngram.forEach(tokens::add);
      double probability = model.calculateProbability(tokens.toArray(new String[0]));
      if (probability > highest) {
        highest = probability;
        best = ngram;
      }
    }
    return best;
  }
}
