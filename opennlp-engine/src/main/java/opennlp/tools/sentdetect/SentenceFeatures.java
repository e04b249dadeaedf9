package opennlp.tools.sentdetect;

import java.util.Arrays;
import java.util.BitSet;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.WordSet;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Runs;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/**
 * The features of a possible sentence end: the character, and four pieces of text around it. Other
 * end characters inside a word delimit pieces too.
 *
 * <pre>
 * He met Mr.x Smith
 *    vvv xx s nnnnn      v previous, x prefix, s suffix, n next
 * </pre>
 */
final class SentenceFeatures implements SDContextGenerator {
  /** Writes the features of the positions of one text. */
  interface Writer {
    void write(FeatureBuffer out, int position);
  }

  private record Piece(Part text, Part capital, Part abbreviation) {
    Piece(String name) {
      this(new Part(name + "="), new Part(name + "cap"), new Part(name + "abbrev"));
    }
  }

  private static final Part SPACE_BEFORE = new Part("sp");
  private static final Part SPACE_AFTER = new Part("sn");
  private static final Part END = new Part("eos=");
  private static final Piece PREFIX = new Piece("x");
  private static final Piece PREVIOUS = new Piece("v");
  private static final Piece SUFFIX = new Piece("s");
  private static final Piece NEXT = new Piece("n");

  private final BitSet endCharacters = new BitSet();
  private final WordSet abbreviations;

  SentenceFeatures(String endCharacters, @Nullable Dictionary abbreviations) {
    for (int i = 0; i < endCharacters.length(); i++) {
      this.endCharacters.set(endCharacters.charAt(i));
    }
    this.abbreviations = WordSet.of(abbreviations);
  }

  /** The writer of any generator, ours or a user's. */
  static Writer on(SDContextGenerator generator, String text) {
    if (generator instanceof SentenceFeatures ours) {
      return ours.new InText(text);
    }
    return (out, position) -> {
      synchronized (generator) {
        out.emitAll(Arrays.asList(generator.getContext(text, position)));
      }
    };
  }

  @Override
  public String[] getContext(CharSequence text, int position) {
    FeatureBuffer out = FeatureBuffer.spelling();
    new InText(text.toString()).write(out, position);
    return out.names();
  }

  private final class InText implements Writer {
    private final String text;
    private final Runs whitespace;

    /** Pieces are trimmed as by String.trim, which has its own idea of whitespace. */
    private final Runs padding;

    InText(String text) {
      this.text = text;
      whitespace = new Runs(text, Chars::isWhitespace);
      padding = new Runs(text, c -> c <= ' ');
    }

    @Override
    public void write(FeatureBuffer out, int position) {
      int last = text.length() - 1;
      if (position > 0 && whitespace.isInClass(position - 1)) {
        out.emit(SPACE_BEFORE);
      }
      if (position < last && whitespace.isInClass(position + 1)) {
        out.emit(SPACE_AFTER);
      }
      switch (text.charAt(position)) {
        case '\n' -> out.start(END).add("<LF>").end();
        case '\r' -> out.start(END).add("<CR>").end();
        default -> out.start(END).add(text.charAt(position)).end();
      }

      int prefixStart = endBefore(position, spaceBefore(position));
      writePiece(out, PREFIX, prefixStart, position);
      writePiece(out, PREVIOUS, spaceBefore(prefixStart), prefixStart);
      int suffixEnd = position == last ? last : endAfter(position, spaceAfter(position, last));
      writePiece(out, SUFFIX, position + 1, suffixEnd);
      writePiece(out, NEXT, suffixEnd + 1, spaceAfter(suffixEnd + 1, last + 1));
    }

    @SuppressWarnings("ReferenceEquality") // Pieces are constants.
    private void writePiece(FeatureBuffer out, Piece piece, int from, int to) {
      int start = from < to && padding.isInClass(from) ? padding.end(from) : from;
      if (start >= to) {
        out.emit(piece.text());
        return;
      }
      int end = padding.isInClass(to - 1) ? padding.start(to - 1) : to;
      out.start(piece.text()).add(text, start, end).end();
      if (piece == PREFIX) {
        out.start(Part.NONE).addNumber(end - start).end();
      }
      if (Character.isUpperCase(text.charAt(start))) {
        out.emit(piece.capital());
      }
      if (piece == PREFIX
          ? abbreviations.contains(text, start, end, to)
          : abbreviations.contains(text, start, end)) {
        out.emit(piece.abbreviation());
      }
    }

    /** The start of the last run of whitespace before an index, else 0. */
    private int spaceBefore(int index) {
      int i = index - 1;
      if (i > 0 && !whitespace.isInClass(i)) {
        i = whitespace.start(i) - 1;
      }
      return i < 1 ? 0 : whitespace.start(i);
    }

    /**
     * The last index of the first run of whitespace after an index, if it starts before a limit.
     */
    private int spaceAfter(int index, int limit) {
      int i = index + 1;
      if (i < limit && !whitespace.isInClass(i)) {
        i = whitespace.end(i);
      }
      return i >= limit ? limit : whitespace.end(i) - 1;
    }

    private int endBefore(int index, int limit) {
      int i = Math.max(index - 1, limit);
      while (i > limit && !endCharacters.get(text.charAt(i))) {
        i--;
      }
      return i;
    }

    private int endAfter(int index, int limit) {
      int i = index + 1;
      while (i < limit && !endCharacters.get(text.charAt(i))) {
        i++;
      }
      return i;
    }
  }
}
