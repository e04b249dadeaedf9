package opennlp.tools.util;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** A range of characters or tokens, end exclusive, with an optional type and probability. */
public class Span implements Comparable<Span>, Serializable {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final @Nullable String type;
  private final double prob;

  public Span(int start, int end, @Nullable String type, double prob) {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException(
          "A span needs 0 <= start <= end, but got start " + start + " and end " + end + ".");
    }
    this.start = start;
    this.end = end;
    this.type = type;
    this.prob = prob;
  }

  public Span(int start, int end, @Nullable String type) {
    this(start, end, type, 0);
  }

  public Span(int start, int end) {
    this(start, end, null, 0);
  }

  public Span(int start, int end, double prob) {
    this(start, end, null, prob);
  }

  /** The span moved by an offset. */
  public Span(Span span, int offset) {
    this(span.start + offset, span.end + offset, span.type, span.prob);
  }

  /** The span with another probability. */
  public Span(Span span, double prob) {
    this(span.start, span.end, span.type, prob);
  }

  public int getStart() {
    return start;
  }

  public int getEnd() {
    return end;
  }

  public @Nullable String getType() {
    return type;
  }

  /** The probability, or 0 if the span's maker gave none. */
  public double getProb() {
    return prob;
  }

  public int length() {
    return end - start;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public boolean contains(int index) {
    return start <= index && index < end;
  }

  /** Whether the other span starts here too and lies inside this one. */
  public boolean startsWith(Span other) {
    return start == other.start && contains(other);
  }

  /** Whether the spans share an element, or one contains the other. */
  public boolean intersects(Span other) {
    return contains(other) || other.contains(this) || crosses(other);
  }

  /** Whether the spans share an element though neither contains the other. */
  public boolean crosses(Span other) {
    return start < other.end && other.start < end && !contains(other) && !other.contains(this);
  }

  public CharSequence getCoveredText(CharSequence text) {
    requireInside(text.length());
    return text.subSequence(start, end);
  }

  /** The span without the whitespace that it covers at either end. */
  public Span trim(CharSequence text) {
    requireInside(text.length());
    int first = Chars.skipWhitespace(text, start, end);
    int last = Chars.trimmedEnd(text, first, end);
    return first == start && last == end ? this : new Span(first, last, type, prob);
  }

  private void requireInside(int length) {
    if (end > length) {
      throw new IllegalArgumentException(
          "The span " + this + " ends after the text, whose length is " + length + ".");
    }
  }

  public static String[] spansToStrings(Span[] spans, CharSequence text) {
    String[] covered = new String[spans.length];
    for (int i = 0; i < spans.length; i++) {
      covered[i] = spans[i].getCoveredText(text).toString();
    }
    return covered;
  }

  /** The tokens of each span, joined by spaces. */
  public static String[] spansToStrings(Span[] spans, String[] tokens) {
    String[] covered = new String[spans.length];
    for (int i = 0; i < spans.length; i++) {
      spans[i].requireInside(tokens.length);
      covered[i] = String.join(" ", Arrays.asList(tokens).subList(spans[i].start, spans[i].end));
    }
    return covered;
  }

  /** By start, then longer first, then by type with none last. */
  @Override
  public int compareTo(Span other) {
    if (start != other.start || end != other.end) {
      return start == other.start
          ? Integer.compare(other.end, end)
          : Integer.compare(start, other.start);
    }
    if (type == null || other.type == null) {
      return Boolean.compare(type == null, other.type == null);
    }
    return type.compareTo(other.type);
  }

  /** Compares start, end and type, not the probability. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && start == span.start
        && end == span.end
        && Objects.equals(type, span.type);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * start + end) + Objects.hashCode(type);
  }

  @Override
  public String toString() {
    return "[" + start + ".." + end + ")" + (type == null ? "" : " " + type);
  }
}
