package opennlp.benchmarks.speed;

import java.util.List;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;

/** Fills caches: rewrites documents so that no word ever comes twice. */
final class NewWords {
  private static final int LETTERS = 5;

  private int count;

  Document rewrite(Document document) {
    List<Sentence> sentences = document.sentences().stream().map(this::rewrite).toList();
    return Document.of(sentences);
  }

  private Sentence rewrite(Sentence sentence) {
    String[] words = sentence.words().clone();
    for (int i = 0; i < words.length; i++) {
      // Both ends vary, for the sake of caches that are keyed on a prefix or a suffix.
      words[i] = i % 2 == 0 ? nextMark() + words[i] : words[i] + nextMark();
    }
    return new Sentence(String.join(" ", words), words, sentence.tags(), sentence.lemmas());
  }

  private String nextMark() {
    char[] mark = new char[LETTERS];
    int rest = count++;
    for (int i = 0; i < LETTERS; i++, rest /= 26) {
      mark[i] = (char) ('a' + rest % 26);
    }
    return String.valueOf(mark);
  }
}
