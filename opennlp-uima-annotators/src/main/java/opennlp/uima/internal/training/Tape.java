package opennlp.uima.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Numbers, words and spans, written one after the other and read back in that order. A number takes
 * a byte for each seven bits. A word is its number in a vocabulary, so a token and its tag take
 * about three bytes, where their strings would take a hundred.
 */
public final class Tape {
  private static final int BLOCK = 1 << 16;
  private static final int MORE = 0x80;

  private final List<byte[]> blocks = new ArrayList<>();
  private final List<String> vocabulary = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private long size;

  Tape number(int value) {
    int rest = value;
    for (; rest >= MORE; rest >>>= 7) {
      put(rest | MORE);
    }
    put(rest);
    return this;
  }

  private void put(int value) {
    if (size % BLOCK == 0) {
      blocks.add(new byte[BLOCK]);
    }
    blocks.get(blocks.size() - 1)[(int) (size++ % BLOCK)] = (byte) value;
  }

  /** Writes a string that is unlikely to come again. */
  Tape text(CharSequence text) {
    number(text.length());
    text.chars().forEach(this::number);
    return this;
  }

  /** Writes a string that is kept once, however often it comes. */
  Tape word(@Nullable String word) {
    return number(word == null ? 0 : ids.computeIfAbsent(word, this::add));
  }

  private int add(String word) {
    vocabulary.add(word);
    return vocabulary.size();
  }

  Tape words(String[] words) {
    return each(Arrays.asList(words), this::word);
  }

  Tape spans(Span[] spans) {
    return each(
        Arrays.asList(spans),
        span -> number(span.getStart()).number(span.length()).word(span.getType()));
  }

  <T> Tape each(List<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
    return this;
  }

  /** A place on the tape, at first its start. Each method reads what its namesake wrote. */
  public final class Cursor {
    private long at;

    boolean hasMore() {
      return at < size;
    }

    int number() {
      int value = 0;
      int next = MORE;
      for (int shift = 0; (next & MORE) != 0; shift += 7) {
        next = blocks.get((int) (at / BLOCK))[(int) (at++ % BLOCK)];
        value |= (next & (MORE - 1)) << shift;
      }
      return value;
    }

    String text() {
      char[] chars = new char[number()];
      for (int i = 0; i < chars.length; i++) {
        chars[i] = (char) number();
      }
      return new String(chars);
    }

    String word() {
      return vocabulary.get(number() - 1);
    }

    @Nullable String wordOrNull() {
      int id = number();
      return id == 0 ? null : vocabulary.get(id - 1);
    }

    String[] words() {
      return each(this::word).toArray(new String[0]);
    }

    Span[] spans() {
      return each(this::span).toArray(new Span[0]);
    }

    private Span span() {
      int start = number();
      return new Span(start, start + number(), wordOrNull());
    }

    <T> List<T> each(Supplier<T> reader) {
      int count = number();
      List<T> items = new ArrayList<>(count);
      while (items.size() < count) {
        items.add(reader.get());
      }
      return items;
    }
  }
}
