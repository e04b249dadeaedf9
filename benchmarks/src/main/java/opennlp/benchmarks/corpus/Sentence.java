package opennlp.benchmarks.corpus;

import java.util.Arrays;

/** A sentence with its gold words, UPOS tags and lemmas, in the arrays that the tools take. */
@SuppressWarnings("ArrayRecordComponent")
public record Sentence(String text, String[] words, String[] tags, String[] lemmas) {

  /** Returns a copy made of new strings, none of which knows its hash code yet. */
  public Sentence fresh() {
    return new Sentence(fresh(text), fresh(words), fresh(tags), fresh(lemmas));
  }

  // new String(String) would carry the cached hash code over.
  static String fresh(String text) {
    return String.valueOf(text.toCharArray());
  }

  private static String[] fresh(String[] strings) {
    return Arrays.stream(strings).map(Sentence::fresh).toArray(String[]::new);
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
