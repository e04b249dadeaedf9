package opennlp.tools.sentdetect;

import java.util.Arrays;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.Abbreviations;
import opennlp.engine.text.Chars;
import opennlp.engine.train.EventCollector;
import opennlp.tools.util.Span;

/**
 * The features of the {@link RichSentenceDetectorFactory}, for one text. Gap i is the whitespace
 * after chunk i. All whitespace is alike, so wrapping a text does not change its sentences.
 */
final class Gaps {
  /** The word lists of a model. It stands for these features in the API. */
  record Generator(Abbreviations abbreviations, Abbreviations closers, WordSet openers)
      implements SDContextGenerator {
    @Override
    public String[] getContext(CharSequence text, int position) {
      Gaps gaps = new Gaps(text.toString(), this);
      int gap = 0;
      while (gap < gaps.count() && gaps.end(gap) <= position) {
        gap++;
      }
      FeatureBuffer out = FeatureBuffer.spelling();
      gaps.write(out, gap, 0);
      return out.names();
    }
  }

  private static final int FARTHEST = 8;
  private static final Part STOP = new Part(".");

  private final String text;
  private final Generator lists;

  /** The start and the end of each chunk in turn. */
  private int[] bounds = new int[64];

  private int size;

  /** The chunks around the latest gap, each at its index modulo the length. */
  private final Chunk[] recent = new Chunk[8];

  private final int[] recentIndexes = new int[recent.length];
  private Chunk opening = Chunk.NONE;
  private int openingIndex = -1;

  Gaps(String text, Generator lists) {
    this.text = text;
    this.lists = lists;
    Arrays.fill(recentIndexes, -1);
    for (int i = Chars.skipWhitespace(text, 0, text.length()); i < text.length(); size++) {
      if (2 * size == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[2 * size] = i;
      bounds[2 * size + 1] = Chars.findWhitespace(text, i, text.length());
      i = Chars.skipWhitespace(text, end(size), text.length());
    }
  }

  int count() {
    return size - 1;
  }

  int start(int chunk) {
    return bounds[2 * chunk];
  }

  int end(int chunk) {
    return bounds[2 * chunk + 1];
  }

  /** Whether a sentence may end at a gap. Most gaps are ruled out by two characters. */
  boolean isCandidate(int gap) {
    char before = text.charAt(end(gap) - 1);
    if ((Character.isLetterOrDigit(before) || before == ',')
        && Character.isLowerCase(text.charAt(start(gap + 1)))) {
      return false;
    }
    return before != '.'
        || !chunk(gap).kind().equals(Chunk.ABBREVIATION)
        || chunk(gap).tail().length() > 1
        || chunk(gap + 1).kind().equals(Chunk.OPENER);
  }

  /** The probability that an end must exceed. A wrong one after a bare word harms prose most. */
  double threshold(int gap) {
    return Character.isLetterOrDigit(text.charAt(end(gap) - 1)) ? 0.85 : 0.5;
  }

  /** Makes an event of each candidate. */
  void writeEvents(Span[] sentences, EventCollector events) {
    int first = 0;
    int sentence = 0;
    for (int gap = 0; gap < count(); gap++) {
      int before = sentence;
      while (sentence < sentences.length && sentences[sentence].getEnd() <= start(gap + 1)) {
        sentence++;
      }
      boolean ends = sentence > before && sentences[sentence - 1].getEnd() >= end(gap);
      if (isCandidate(gap)) {
        write(events.features(), gap, first);
        events.add(ends ? SentenceDetectorME.SPLIT : SentenceDetectorME.NO_SPLIT);
      }
      first = ends ? gap + 1 : first;
    }
  }

  /**
   * Writes the features of a gap.
   *
   * @param first the chunk that starts the current sentence
   */
  void write(FeatureBuffer out, int gap, int first) {
    if (first != openingIndex) {
      opening = chunk(first);
      openingIndex = first;
    }
    Chunk earlier = gap > first ? chunk(gap - 1) : Chunk.NONE;
    Chunk left = chunk(gap);
    Chunk right = chunk(gap + 1);
    Chunk later = chunk(gap + 2);
    String length = Integer.toString(Math.min(gap - first, FARTHEST));
    String rest = Integer.toString(Math.min(size - gap, FARTHEST));
    String run = capitalsBefore(gap, first);
    // Gaps with and without a stop have little in common, so they share no weights.
    out.prefix(left.hasStop() ? STOP : Part.NONE);
    feature(out, 'a');
    feature(out, 'b', left.tail());
    feature(out, 'c', left.word());
    feature(out, 'd', left.word(), left.tail());
    feature(out, 'e', left.kind(), left.tail());
    feature(out, 'f', right.head(), right.kind());
    feature(out, 'g', right.word(), right.kind());
    feature(out, 'h', left.tail(), right.head(), right.kind());
    feature(out, 'i', left.kind(), left.tail(), right.head(), right.kind());
    feature(out, 'j', left.tail(), right.word(), right.kind());
    feature(out, 'k', left.word(), left.tail(), right.kind());
    feature(out, 'l', left.kind(), right.word());
    feature(out, 'm', right.kind(), right.tail());
    feature(out, 'n', right.kind(), right.tail(), later.kind());
    feature(out, 'o', right.kind(), later.word());
    feature(out, 'p', earlier.kind(), earlier.tail(), left.kind(), left.tail());
    feature(out, 'q', earlier.word(), left.tail());
    feature(out, 'r', earlier.kind(), left.kind(), right.kind(), later.kind());
    feature(out, 's', length, left.tail());
    feature(out, 't', length, left.kind(), left.tail());
    feature(out, 'u', opening.word(), left.tail());
    feature(out, 'v', opening.head(), opening.kind(), left.tail());
    feature(out, 'w', rest, right.kind());
    feature(out, 'x', run, right.kind());
    feature(out, 'y', run, left.tail(), right.kind(), later.kind());
    feature(out, 'z', right.word(), right.tail());
    feature(out, 'A', left.head(), left.tail());
    feature(out, 'B', left.kind());
    out.prefix(Part.NONE);
  }

  /** How many chunks up to a gap start with no small letter, and whether those are all. */
  private String capitalsBefore(int gap, int first) {
    int i = gap;
    while (i >= first && gap - i < FARTHEST && !Character.isLowerCase(text.charAt(start(i)))) {
      i--;
    }
    return i < first ? "all" : Integer.toString(Math.min(gap - i, 3));
  }

  private static void feature(FeatureBuffer out, char name, String... values) {
    out.start(Part.NONE).add(name);
    for (String value : values) {
      out.add(' ').add(value);
    }
    out.end();
  }

  private Chunk chunk(int index) {
    if (index >= size) {
      return Chunk.NONE;
    }
    int slot = index % recent.length;
    if (recentIndexes[slot] != index) {
      recent[slot] = Chunk.of(text, start(index), end(index), lists);
      recentIndexes[slot] = index;
    }
    return recent[slot];
  }
}
