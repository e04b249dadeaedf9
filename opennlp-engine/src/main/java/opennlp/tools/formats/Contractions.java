package opennlp.tools.formats;

import java.util.Map;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** Fuses a Portuguese preposition with the next word, as em and o make no. */
final class Contractions {
  private static final String ARTICLES = "[oa]s?";
  private static final String DISTANT = "aquel[ea]s?|aquilo";
  private static final String DETERMINERS =
      ARTICLES + "|" + DISTANT + "|(alg)?u(m|mas?|ns)|e(l|s[st])[ea]s?|is[st]o|outr[oa]s?";

  /** For each preposition, the words that it fuses with. */
  private static final Map<String, Pattern> PARTNERS =
      Map.of(
          "a", Pattern.compile(ARTICLES + "|" + DISTANT),
          "com", Pattern.compile("mim|ti|si"),
          "de", Pattern.compile(DETERMINERS + "|outrem|alguém|aí|ali|aqui|aquém|entre"),
          "em", Pattern.compile(DETERMINERS),
          "para", Pattern.compile(ARTICLES),
          "por", Pattern.compile(ARTICLES));

  private Contractions() {}

  /** The contraction, which keeps an initial capital; null if there is none. */
  static @Nullable String of(String preposition, String next) {
    String lower = Chars.lower(preposition);
    Pattern partners = PARTNERS.get(lower);
    if (partners == null || !partners.matcher(next).matches()) {
      return null;
    }
    String fused =
        switch (lower) {
          case "a" -> next.startsWith("a") ? "à" + next.substring(1) : "a" + next;
          case "com" -> next.equals("mim") ? "comigo" : "con" + next + "go";
          case "de" -> "d" + next;
          case "em" -> "n" + next;
          case "para" -> "pr" + next;
          default -> "pel" + next;
        };
    return lower.equals(preposition)
        ? fused
        : Character.toUpperCase(fused.charAt(0)) + fused.substring(1);
  }
}
