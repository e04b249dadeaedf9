package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;
import static opennlp.tools.parser.AbstractBottomUpParser.TOK_NODE;
import static opennlp.tools.parser.AbstractBottomUpParser.TOP_NODE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Reads trees in brackets, line by line. A tree may span lines, and a line may hold several. */
final class TreeReader {
  static final String ROOT = "ROOT";
  private static final String TRACE = "-NONE-";

  /**
   * A bracket of the tree that is being read. The text, which nodes need, is known only at its end.
   */
  private static final class Bracket {
    final @Nullable Bracket parent;
    final int start;
    String label = "";
    int end;
    boolean hasWord;
    boolean hasBrackets;
    @Nullable Parse node;

    Bracket(@Nullable Bracket parent, int start) {
      this.parent = parent;
      this.start = start;
    }
  }

  private final boolean cleans;
  private final boolean functionTags;
  private final boolean traces;
  private final Deque<Parse> finished = new ArrayDeque<>();
  private final List<Bracket> brackets = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Bracket open;

  /**
   * A reader at the start of its input.
   *
   * @param cleans whether to drop trees without words, and a node labelled ROOT
   */
  TreeReader(boolean cleans, boolean functionTags, boolean traces) {
    this.cleans = cleans;
    this.traces = traces;
    this.functionTags = functionTags;
  }

  static Parse readOne(String brackets) {
    TreeReader reader = new TreeReader(false, false, true);
    try {
      reader.read(brackets);
    } catch (InvalidFormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    if (reader.isInTree() || reader.finished.size() != 1) {
      throw new IllegalArgumentException(
          Chars.quote(brackets) + " is not one tree. Check that its brackets pair up.");
    }
    return reader.finished.remove();
  }

  boolean isInTree() {
    return open != null;
  }

  /** The next tree that has been read to its end. */
  @Nullable Parse poll() {
    return finished.poll();
  }

  /** Takes a line, and returns this reader. */
  TreeReader read(String line) throws InvalidFormatException {
    int at = Chars.skipWhitespace(line, 0, line.length());
    while (at < line.length()) {
      int end = at + 1;
      if (line.charAt(at) == '(') {
        begin(at);
      } else if (line.charAt(at) == ')') {
        end(at);
      } else {
        while (end < line.length() && isInAtom(line.charAt(end))) {
          end++;
        }
        atom(line.substring(at, end), at);
      }
      at = Chars.skipWhitespace(line, end, line.length());
    }
    return this;
  }

  private static boolean isInAtom(char c) {
    return c != '(' && c != ')' && !Chars.isWhitespace(c);
  }

  private void begin(int at) throws InvalidFormatException {
    if (open != null) {
      if (open.hasWord) {
        throw error("(", at, "follows a word. In a word, write -LRB- for it.");
      }
      open.hasBrackets = true;
    }
    open = new Bracket(open, text.length());
    brackets.add(open);
  }

  private void atom(String atom, int at) throws InvalidFormatException {
    if (open == null) {
      throw error(atom, at, "is outside any tree. A tree starts with (.");
    }
    if (open.hasWord || open.hasBrackets) {
      throw error(
          atom, at, "has no tag of its own. Write each word as (TAG word), without spaces in it.");
    }
    if (open.label.isEmpty()) {
      open.label = shorten(atom);
    } else {
      open.hasWord = true;
      if (traces || !open.label.equals(TRACE)) {
        text.append(Brackets.unescape(atom)).append(' ');
      }
    }
  }

  /** Cuts indices off a label, and function tags but for a first one that is wanted. */
  private String shorten(String label) {
    if (label.startsWith("-")) {
      return label;
    }
    int end = partEnd(label, 1);
    if (functionTags && end < label.length() && label.charAt(end) == '-') {
      end = partEnd(label, end + 1);
    }
    return label.substring(0, end);
  }

  private static int partEnd(String label, int from) {
    int end = from;
    while (end < label.length() && label.charAt(end) != '-' && label.charAt(end) != '=') {
      end++;
    }
    return end;
  }

  private void end(int at) throws InvalidFormatException {
    if (open == null) {
      throw error(")", at, "closes no bracket. In a word, write -RRB- for it.");
    }
    open.end = text.length() - 1;
    open = open.parent;
    if (open == null) {
      if (!cleans || !text.isEmpty()) {
        finished.add(tree());
      }
      brackets.clear();
      text.setLength(0);
    }
  }

  private Parse tree() {
    String words = text.toString();
    Parse root = new Parse(words, new Span(0, words.length()), TOP_NODE, 1, 0);
    int tokens = 0;
    for (Bracket bracket : brackets) {
      Parse parent = bracket.parent == null ? root : requireNonNull(bracket.parent.node);
      bracket.node = parent;
      if (bracket.end > bracket.start && (bracket.hasWord || !dissolves(bracket.label))) {
        Span span = new Span(bracket.start, bracket.end);
        bracket.node = new Parse(words, span, bracket.label, 1, tokens);
        parent.append(bracket.node);
        if (bracket.hasWord) {
          bracket.node.append(new Parse(words, span, TOK_NODE, 1, tokens++));
        }
      }
    }
    return root;
  }

  private boolean dissolves(String label) {
    return label.isEmpty() || label.equals(TOP_NODE) || (cleans && label.equals(ROOT));
  }

  private static InvalidFormatException error(String found, int at, String problem) {
    return new InvalidFormatException(
        Chars.quote(found) + " at column " + (at + 1) + " " + problem);
  }
}
