package opennlp.tools.tokenize;

import java.util.stream.Stream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Abbreviations;

/**
 * The features of the {@link RichTokenizerFactory}. A chunk is read as runs of letters, of digits,
 * or of one other character, and each feature is a window of characters or of runs around the cut.
 *
 * <pre>
 * text    ^(co-op's)$
 * kinds   ^(xx-xx'x)$
 * shape   ^(x-x'x)$      one kind per run
 * </pre>
 */
final class RichCuts implements Cuts {
  /** Stands for these features in the API. */
  record Generator(Abbreviations abbreviations) implements TokenContextGenerator {
    @Override
    public String[] getContext(String chunk, int index) {
      FeatureBuffer out = FeatureBuffer.spelling();
      new RichCuts(chunk, abbreviations).write(out, index);
      return out.names();
    }
  }

  /** How far a feature reads to the left and to the right. */
  private record Window(Part name, int left, int right) {
    /** A window for each pair of digits. */
    static Window[] all(String prefix, String sizes) {
      return Stream.of(sizes.split(" ", -1))
          .map(
              size ->
                  new Window(
                      new Part(prefix + size + "="), size.charAt(0) - '0', size.charAt(1) - '0'))
          .toArray(Window[]::new);
    }
  }

  private static final Window[] CHARACTERS = Window.all("c", "10 01 11 21 12 22 31 13 03 30");
  private static final Window[] KINDS = Window.all("k", "11 21 12 22 33 42 24 55");
  private static final Window[] SHAPES = Window.all("s", "11 21 12 22 31 13 32 23 33 44 99");
  private static final Window[] RUNS = Window.all("r", "10 01 11 20 02 21 12 03 30");
  private static final Window[] LETTERS = Window.all("l", "00 03 04 13 22");
  private static final Window[] WORDS = Window.all("w", "11 12 01");

  /** No feature reads further from the cut, so a long run costs linear time in training too. */
  private static final int LONGEST_READ = 24;

  private final Rule[] rules;

  /** In lower case, with 0 for each digit, and with a space at each end. */
  private final String text;

  private final String kinds;
  private final String shape;

  /** The run of each index of the text, and the start of each run. */
  private final int[] runAt;

  private final int[] runStarts;

  RichCuts(String chunk, Abbreviations abbreviations) {
    rules = CutRules.of(chunk, abbreviations);
    char[] folded = (' ' + chunk + ' ').toCharArray();
    char[] kindAt = new char[folded.length];
    StringBuilder runs = new StringBuilder();
    runAt = new int[folded.length];
    runStarts = new int[folded.length + 1];
    for (int i = 0; i < folded.length; i++) {
      kindAt[i] = kindOf(folded[i]);
      folded[i] = isLetter(kindAt[i]) ? Character.toLowerCase(folded[i]) : kindAt[i];
      if (i == 0
          || (kindAt[i] != kindAt[i - 1] && !(isLetter(kindAt[i]) && isLetter(kindAt[i - 1])))) {
        runStarts[runs.length()] = i;
        runs.append(kindAt[i]);
      }
      runAt[i] = runs.length() - 1;
    }
    runStarts[runs.length()] = folded.length;
    text = new String(folded);
    kinds = new String(kindAt);
    shape = runs.toString();
  }

  private static boolean isLetter(char kind) {
    return kind == 'x' || kind == 'X';
  }

  /** Punctuation beyond ASCII counts as the ASCII character that behaves most like it. */
  private static char kindOf(char c) {
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
      case Character.DECIMAL_DIGIT_NUMBER, Character.OTHER_NUMBER -> '0';
      case Character.CURRENCY_SYMBOL -> '$';
      case Character.START_PUNCTUATION -> '(';
      case Character.END_PUNCTUATION -> ')';
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
          c == '‘' || c == '’' ? '\'' : '"';
      case Character.DASH_PUNCTUATION -> c <= '‑' ? '-' : '–';
      case Character.OTHER_PUNCTUATION -> c < 0x80 ? c : '!';
      case Character.MATH_SYMBOL, Character.OTHER_SYMBOL -> c < 0x80 ? c : '=';
      case Character.MODIFIER_SYMBOL, Character.MODIFIER_LETTER ->
          c == '´' || c == 'ʼ' ? '\'' : c < 0x80 ? c : 'x';
      default -> c < 0x80 && !Character.isLetter(c) ? c : 'x';
    };
  }

  @Override
  public Rule rule(int cut) {
    return rules[cut];
  }

  @Override
  public void write(FeatureBuffer out, int cut) {
    int at = cut + 1;
    if (runAt[at - 1] == runAt[at] && isLetter(kinds.charAt(at))) {
      // Most places are inside a word, where a few features tell "do|n't" and "can|not".
      write(out, LETTERS, text, at, at);
      writeRuns(out, WORDS, at);
      return;
    }
    write(out, CHARACTERS, text, at, at);
    write(out, KINDS, kinds, at, at);
    write(out, SHAPES, shape, runAt[at - 1] + 1, runAt[at]);
    writeRuns(out, RUNS, at);
  }

  private static void write(
      FeatureBuffer out, Window[] windows, String of, int leftEnd, int rightStart) {
    for (Window window : windows) {
      out.start(window.name()).add(of, Math.max(0, leftEnd - window.left()), leftEnd).add('|');
      out.add(of, rightStart, Math.min(of.length(), rightStart + window.right())).end();
    }
  }

  private void writeRuns(FeatureBuffer out, Window[] windows, int at) {
    for (Window window : windows) {
      int from =
          window.left() == 0 ? at : runStarts[Math.max(0, runAt[at - 1] + 1 - window.left())];
      int to =
          window.right() == 0
              ? at
              : runStarts[Math.min(shape.length(), runAt[at] + window.right())];
      out.start(window.name()).add(text, Math.max(from, at - LONGEST_READ), at).add('|');
      out.add(text, at, Math.min(to, at + LONGEST_READ)).end();
    }
  }
}
