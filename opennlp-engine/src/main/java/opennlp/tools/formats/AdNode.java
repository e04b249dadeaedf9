package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.List;

/** A phrase, word or punctuation mark in a tree of Árvores Deitadas. */
sealed interface AdNode {
  record Phrase(String form, List<AdNode> children) implements AdNode {
    /** The words and marks under it, in order. */
    List<Word> words() {
      List<Word> words = new ArrayList<>();
      collect(words);
      return words;
    }

    private void collect(List<Word> words) {
      for (AdNode child : children) {
        if (child instanceof Phrase phrase) {
          phrase.collect(words);
        } else if (child instanceof Word word) {
          words.add(word);
        }
      }
    }
  }

  /**
   * A word, or a mark, which has no function and is its own tag.
   *
   * @param labels what stands between angle brackets, such as {@code hum} or {@code sam-}
   * @param features the morphology, such as {@code M} and {@code S}
   */
  record Word(String text, String function, String tag, List<String> labels, List<String> features)
      implements AdNode {
    static Word mark(String text) {
      return new Word(text, "", text, List.of(), List.of());
    }

    boolean isMark() {
      return function.isEmpty();
    }
  }
}
