package opennlp.morfologik.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import morfologik.fsa.FSA;
import morfologik.fsa.builders.CFSA2Serializer;
import opennlp.tools.util.InvalidFormatException;

/**
 * The bytes of a {@code .dict} file. The library checks only their header, and would fail, or never
 * end, at the first word that leads to a damaged place. So every state is visited once at load.
 */
final class Automaton {
  /** The length of the longest entry. A cycle exceeds it too. */
  static final int MAX_ENTRY_BYTES = 1000;

  private static final int MAX_ENTRIES_OF_A_WORD = 100_000;
  private static final int MAX_ARCS = 256;

  private final FSA fsa;
  private final byte separator;

  /** By state, which is an offset into the file: how many entries go on from it, or 0 if unseen. */
  private final int[] endings;

  private boolean hasSeparator;

  private Automaton(FSA fsa, byte separator, int size) {
    this.fsa = fsa;
    this.separator = separator;
    endings = new int[size];
  }

  static FSA read(byte[] bytes, byte separator, String name) throws InvalidFormatException {
    Automaton checked;
    try {
      checked = new Automaton(FSA.read(new ByteArrayInputStream(bytes)), separator, bytes.length);
      checked.visit(checked.fsa.getRootNode(), 0);
    } catch (IOException | RuntimeException | AssertionError e) {
      throw new InvalidFormatException(
          name
              + " is no Morfologik dictionary, or is damaged ("
              + e.getMessage()
              + "). Compile its table with MorfologikDictionaryBuilder.",
          e);
    }
    if (!checked.hasSeparator) {
      throw new InvalidFormatException(
          name
              + " lacks the separator that its .info file names. Use the file that it was built with.");
    }
    return checked.fsa;
  }

  static byte[] bytes(FSA fsa) throws IOException {
    return new CFSA2Serializer().serialize(fsa, new ByteArrayOutputStream()).toByteArray();
  }

  private int visit(int state, int depth) throws IOException {
    if (endings[state] > 0) {
      return endings[state];
    }
    int count = 0;
    int arcs = 0;
    for (int arc = fsa.getFirstArc(state); arc != 0; arc = fsa.getNextArc(arc)) {
      if (++arcs > MAX_ARCS || depth >= MAX_ENTRY_BYTES) {
        throw new IOException("an entry has more than " + MAX_ENTRY_BYTES + " bytes");
      }
      int after = fsa.isArcTerminal(arc) ? 0 : visit(fsa.getEndNode(arc), depth + 1);
      if (fsa.getArcLabel(arc) == separator) {
        hasSeparator = true;
        if (after > MAX_ENTRIES_OF_A_WORD) {
          throw new IOException("a word has more than " + MAX_ENTRIES_OF_A_WORD + " entries");
        }
      }
      count += after + (fsa.isArcFinal(arc) || fsa.isArcTerminal(arc) ? 1 : 0);
    }
    endings[state] = Math.min(count, MAX_ENTRIES_OF_A_WORD + 1);
    return endings[state];
  }
}
