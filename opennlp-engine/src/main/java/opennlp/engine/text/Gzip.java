package opennlp.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks a stream if its first bytes say that it is gzip. */
public final class Gzip {
  private Gzip() {}

  /** Returns the unpacked bytes, or the same ones if they are not packed. */
  public static InputStream unpacked(InputStream source) throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, 2);
    int first = in.read();
    int second = first == 0x1F ? in.read() : -1;
    if (second >= 0) {
      in.unread(second);
    }
    if (first >= 0) {
      in.unread(first);
    }
    return second == 0x8B ? new Members(in) : in;
  }

  private static final class Members extends GZIPInputStream {
    Members(InputStream packed) throws IOException {
      super(
          new PushbackInputStream(packed) {
            // Java 17 looks for a further member only if bytes are waiting, and a pipe can be slow.
            @Override
            public int available() {
              return 1;
            }
          },
          1 << 14);
    }

    // A buffer that reads ahead would lose what it has if the file turns out to be cut off.
    @Override
    public int available() {
      return 0;
    }
  }
}
