package opennlp.engine.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Cuts text into the pieces of a BERT vocabulary, and keeps their offsets. It is immutable. */
public final class WordPieces {
  /**
   * How a model's text was cut in training.
   *
   * @param continuation what a piece starts with if it is not the first of its word
   * @param longestWord in code points; a longer word is unknown
   * @param added pieces that stay whole wherever they stand, such as {@code [SEP]}
   * @param neverSplit pieces that stay whole between white space
   */
  public record Rules(
      boolean lowerCase,
      boolean stripAccents,
      boolean splitIdeographs,
      String continuation,
      int longestWord,
      String unknown,
      Set<String> added,
      Set<String> neverSplit) {}

  private static final int[] IDEOGRAPH_RANGES = {
    0x3400, 0x4DBF, 0x4E00, 0x9FFF, 0xF900, 0xFAFF, 0x20000, 0x2A6DF, 0x2A700, 0x2CEAF, 0x2F800,
    0x2FA1F
  };

  private final Set<String> vocabulary;
  private final Rules rules;
  private final int longestPiece;

  /** The pieces that stay whole, longest first, by their first character in lower case. */
  private final Map<Character, List<String>> whole = new HashMap<>();

  public WordPieces(Set<String> vocabulary, Rules rules) {
    this.vocabulary = Set.copyOf(vocabulary);
    this.rules = rules;
    longestPiece = vocabulary.stream().mapToInt(String::length).max().orElse(0);
    List<String> kept = new ArrayList<>(rules.added());
    kept.addAll(rules.neverSplit());
    kept.removeIf(piece -> piece.isEmpty() || !vocabulary.contains(piece));
    kept.sort(Comparator.comparingInt(String::length).reversed());
    for (String piece : kept) {
      whole
          .computeIfAbsent(Character.toLowerCase(piece.charAt(0)), first -> new ArrayList<>())
          .add(piece);
    }
  }

  /** Tells whether a vocabulary has no capitals, but in marks such as {@code [CLS]}. */
  public static boolean isUncased(Set<String> vocabulary) {
    return vocabulary.stream()
        .filter(piece -> !piece.startsWith("[") && !piece.startsWith("<"))
        .allMatch(WordPieces::isLowerCase);
  }

  /**
   * Returns the range of each piece, with the piece as its type. Where one character makes several
   * pieces, as a Hangul syllable does without its accents, each has that character's range.
   */
  public List<Span> cut(String text) {
    Word word = new Word();
    int at = 0;
    while (at < text.length()) {
      String kept = wholeAt(text, at);
      int character = text.codePointAt(at);
      int end = at + (kept == null ? Character.charCount(character) : kept.length());
      if (kept != null) {
        word.finish();
        word.pieces.add(new Span(at, end, kept));
      } else if (isSpace(character)) {
        word.finish();
      } else if (!isControl(character)) {
        add(character, at, end, word);
      }
      at = end;
    }
    word.finish();
    return word.pieces;
  }

  private @Nullable String wholeAt(String text, int at) {
    for (String piece : whole.getOrDefault(Character.toLowerCase(text.charAt(at)), List.of())) {
      int end = at + piece.length();
      boolean anyCase = rules.lowerCase() && isLowerCase(piece);
      if (text.regionMatches(anyCase, at, piece, 0, piece.length())
          && (rules.added().contains(piece) || (isEdge(text, at - 1) && isEdge(text, end)))) {
        return piece;
      }
    }
    return null;
  }

  private void add(int character, int start, int end, Word word) {
    String normal = Character.toString(character);
    if (rules.lowerCase()) {
      normal = normal.toLowerCase(Locale.ROOT);
    }
    if (rules.stripAccents() && character > 0x7F) {
      normal = Normalizer.normalize(normal, Normalizer.Form.NFD);
    }
    for (int i = 0; i < normal.length(); i = normal.offsetByCodePoints(i, 1)) {
      int part = normal.codePointAt(i);
      if (rules.stripAccents() && Character.getType(part) == Character.NON_SPACING_MARK) {
        word.extendTo(end);
      } else if (isPunctuation(part) || (rules.splitIdeographs() && isIdeograph(part))) {
        word.finish();
        word.add(part, start, end);
        word.finish();
      } else {
        word.add(part, start, end);
      }
    }
  }

  /** The word that is being read, in its normal form, and the pieces of the words before it. */
  private final class Word {
    final List<Span> pieces = new ArrayList<>();
    private final StringBuilder letters = new StringBuilder();

    /** For each char of the letters, the range of the text that it comes from. */
    private final List<Span> sources = new ArrayList<>();

    private int length;

    void add(int letter, int start, int end) {
      if (length > rules.longestWord()) {
        extendTo(end);
        return;
      }
      length++;
      letters.appendCodePoint(letter);
      while (sources.size() < letters.length()) {
        sources.add(new Span(start, end));
      }
    }

    void extendTo(int end) {
      int last = sources.size() - 1;
      if (last >= 0) {
        sources.set(last, new Span(sources.get(last).getStart(), end));
      }
    }

    void finish() {
      int before = pieces.size();
      if (length > rules.longestWord() || !split()) {
        pieces.subList(before, pieces.size()).clear();
        emit(0, letters.length(), rules.unknown());
      }
      letters.setLength(0);
      sources.clear();
      length = 0;
    }

    /**
     * Takes the longest piece that fits, again and again. Returns false if at some point none does.
     */
    private boolean split() {
      int from = 0;
      while (from < letters.length()) {
        String prefix = from == 0 ? "" : rules.continuation();
        int to = Math.min(letters.length(), from + longestPiece);
        while (to > from && !vocabulary.contains(prefix + letters.substring(from, to))) {
          to--;
        }
        if (to == from) {
          return false;
        }
        emit(from, to, prefix + letters.substring(from, to));
        from = to;
      }
      return true;
    }

    private void emit(int from, int to, String piece) {
      pieces.add(new Span(sources.get(from).getStart(), sources.get(to - 1).getEnd(), piece));
    }
  }

  private static boolean isLowerCase(String piece) {
    return piece.codePoints().allMatch(letter -> Character.toLowerCase(letter) == letter);
  }

  private static boolean isEdge(String text, int at) {
    return at < 0 || at >= text.length() || isSpace(text.charAt(at));
  }

  private static boolean isSpace(int character) {
    return character == '\t'
        || character == '\n'
        || character == '\r'
        || Character.isSpaceChar(character);
  }

  private static boolean isControl(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.UNASSIGNED ->
          true;
      default -> character == 0xFFFD;
    };
  }

  private static boolean isPunctuation(int character) {
    return switch (Character.getType(character)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> character < 0x7F && !Character.isLetterOrDigit(character);
    };
  }

  private static boolean isIdeograph(int character) {
    for (int i = 0; i < IDEOGRAPH_RANGES.length; i += 2) {
      if (character >= IDEOGRAPH_RANGES[i] && character <= IDEOGRAPH_RANGES[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
