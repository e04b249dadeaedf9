package opennlp.tools.tokenize;

import java.util.Arrays;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.WordSet;
import opennlp.engine.text.Chars;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/**
 * The features of a possible cut, in groups by what they read, so that {@link CutScorer} can sum
 * each group once.
 *
 * <pre>
 *  p2 p1 | f1 f2        the characters around the cut
 *  before  after        pairs on either side
 *     across
 * </pre>
 */
final class CutFeatures implements TokenContextGenerator {
  static final Part PREFIX = new Part("p=");
  static final Part SUFFIX = new Part("s=");
  static final Part AT_START = new Part("p2=bok");
  static final Part AT_END = new Part("f2=bok");
  static final Part ENTITY = new Part("cc");
  static final Part ABBREVIATION = new Part("pabb");

  private static final Part P2 = new Part("p2");
  private static final Part P1 = new Part("p1");
  private static final Part F1 = new Part("f1");
  private static final Part F2 = new Part("f2");
  private static final Part BEFORE = new Part("p21=");
  private static final Part ACROSS = new Part("p1f1=");
  private static final Part AFTER = new Part("f12=");

  private final WordSet abbreviations;

  CutFeatures(@Nullable Dictionary abbreviations) {
    this.abbreviations = WordSet.of(abbreviations);
  }

  /** Writes the features of any generator, ours or a user's. */
  static void write(TokenContextGenerator generator, FeatureBuffer out, String chunk, int cut) {
    if (generator instanceof CutFeatures ours) {
      ours.writeAll(out, chunk, cut);
      return;
    }
    synchronized (generator) {
      out.emitAll(Arrays.asList(generator.getContext(chunk, cut)));
    }
  }

  @Override
  public String[] getContext(String chunk, int index) {
    FeatureBuffer out = FeatureBuffer.spelling();
    writeAll(out, chunk, index);
    return out.names();
  }

  private void writeAll(FeatureBuffer out, String chunk, int cut) {
    out.start(PREFIX).add(chunk, 0, cut).end();
    out.start(SUFFIX).add(chunk, cut, chunk.length()).end();
    if (cut >= 2) {
      before(out, chunk.charAt(cut - 2), chunk.charAt(cut - 1));
    } else {
      out.emit(AT_START);
    }
    across(out, chunk.charAt(cut - 1), chunk.charAt(cut));
    if (cut + 1 < chunk.length()) {
      after(out, chunk.charAt(cut), chunk.charAt(cut + 1));
    } else {
      out.emit(AT_END);
    }
    if (isEntity(chunk)) {
      out.emit(ENTITY);
    }
    if (cut + 1 == chunk.length() && isAbbreviation(chunk)) {
      out.emit(ABBREVIATION);
    }
  }

  static boolean isEntity(String chunk) {
    return chunk.startsWith("&") && chunk.endsWith(";");
  }

  boolean isAbbreviation(String chunk) {
    return abbreviations.contains(chunk);
  }

  static void before(FeatureBuffer out, char p2, char p1) {
    character(out, P2, p2);
    out.start(BEFORE).add(p2).add(p1).end();
  }

  static void across(FeatureBuffer out, char p1, char f1) {
    character(out, P1, p1);
    out.start(ACROSS).add(p1).add(f1).end();
    character(out, F1, f1);
  }

  static void after(FeatureBuffer out, char f1, char f2) {
    character(out, F2, f2);
    out.start(AFTER).add(f1).add(f2).end();
  }

  private static void character(FeatureBuffer out, Part place, char c) {
    out.start(place).add('=').add(c).end();
    String kind = kindOf(c);
    if (kind != null) {
      out.start(place).add(kind).end();
    }
    if (Character.isLetter(c) && Character.isUpperCase(c)) {
      out.start(place).add("_caps").end();
    }
  }

  private static @Nullable String kindOf(char c) {
    if (Character.isLetter(c)) {
      return "_alpha";
    } else if (Character.isDigit(c)) {
      return "_num";
    }
    return switch (c) {
      case '.', '?', '!' -> "_eos";
      case '`', '"', '\'' -> "_quote";
      case '[', '{', '(' -> "_lp";
      case ']', '}', ')' -> "_rp";
      default -> Chars.isWhitespace(c) ? "_ws" : null;
    };
  }
}
