package opennlp.engine.container;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import opennlp.engine.text.SizeLimit;
import opennlp.tools.util.InvalidFormatException;

/**
 * What one model file may still unpack. The models inside it draw on the same allowance, or each
 * level of nesting would multiply the limits.
 */
final class Allowance {
  private static final int MAX_ENTRIES = 10_000;
  private static final int MAX_MODELS = 16;

  private long bytes = SizeLimit.bytes();
  private int entries;
  private int models;

  /** Carries the allowance through a serializer to the constructor of an inner model. */
  private static final class Entry extends ByteArrayInputStream {
    final Allowance allowance;

    Entry(byte[] content, Allowance allowance) {
      super(content);
      this.allowance = allowance;
    }
  }

  private Allowance() {}

  /** That of the model which the stream is an entry of, or else a whole one. */
  static Allowance of(InputStream in) {
    return in instanceof Entry entry ? entry.allowance : new Allowance();
  }

  InputStream open(byte[] content) {
    return new Entry(content, this);
  }

  void takeModel() throws InvalidFormatException {
    if (++models > MAX_MODELS) {
      throw new InvalidFormatException(
          "The file holds more than " + MAX_MODELS + " models. Train it with fewer resources.");
    }
  }

  void takeEntry(String name) throws InvalidFormatException {
    if (++entries > MAX_ENTRIES) {
      throw new InvalidFormatException(
          "This archive has more than " + MAX_ENTRIES + " entries, too many for a model.");
    }
    takeBytes(name, name.length());
  }

  void takeBytes(String entry, int count) throws InvalidFormatException {
    bytes -= count;
    if (bytes < 0) {
      throw new InvalidFormatException(
          "With its entry " + entry + ", the model unpacks to " + SizeLimit.exceeded());
    }
  }
}
