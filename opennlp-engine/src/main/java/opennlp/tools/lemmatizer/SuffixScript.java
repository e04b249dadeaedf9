package opennlp.tools.lemmatizer;

import opennlp.engine.template.WordForms;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * An outcome of the {@link RichLemmatizerFactory}: whether the word keeps its case, and the ending
 * to replace. {@code lower:3:iesy} turns {@code Studies} into {@code study}: the number is the
 * length of the old ending. Typographic quotes and dashes count as plain ones.
 */
record SuffixScript(boolean keepsCase, String ending, String replacement) {
  private static final String KEEP = "keep:";
  private static final String LOWER = "lower:";

  static SuffixScript between(String word, String lemma) {
    String plain = WordForms.plain(word);
    String target = WordForms.plain(lemma);
    String from = Chars.lower(plain);
    String to = Chars.lower(target);
    int same = 0;
    while (same < Math.min(from.length(), to.length())
        && from.codePointAt(same) == to.codePointAt(same)) {
      same += Character.charCount(from.codePointAt(same));
    }
    boolean keepsCase = !from.equals(plain) && !to.equals(target);
    return new SuffixScript(
        keepsCase, from.substring(same), same == 0 ? target : to.substring(same));
  }

  /** The script with this name, or null if the name is of another kind. */
  static @Nullable SuffixScript parse(String name) {
    boolean keepsCase = name.startsWith(KEEP);
    if (!keepsCase && !name.startsWith(LOWER)) {
      return null;
    }
    int at = (keepsCase ? KEEP : LOWER).length();
    int length = 0;
    for (;
        at < name.length() && length < name.length() && Character.isDigit(name.charAt(at));
        at++) {
      length = 10 * length + Character.digit(name.charAt(at), 10);
    }
    int end = at + 1 + length;
    return end > name.length()
        ? null
        : new SuffixScript(keepsCase, name.substring(at + 1, end), name.substring(end));
  }

  String name() {
    return (keepsCase ? KEEP : LOWER) + ending.length() + ":" + ending + replacement;
  }

  /** Whether a plain word in lower case has the ending, and something is left of it. */
  boolean fits(String lower) {
    return lower.endsWith(ending) && lower.length() + replacement.length() > ending.length();
  }

  /** The lemma. A word that the script does not fit keeps its ending. */
  String apply(String word) {
    String plain = WordForms.plain(word);
    return apply(plain, Chars.lower(plain));
  }

  String apply(String plain, String lower) {
    String cased = keepsCase ? plain : lower;
    return fits(lower)
        ? cased.substring(0, cased.length() - ending.length()).concat(replacement)
        : cased;
  }
}
