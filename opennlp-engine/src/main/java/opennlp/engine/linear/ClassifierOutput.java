package opennlp.engine.linear;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** Writes the fields of a stored classifier, as {@link ClassifierBytes} reads them. */
public final class ClassifierOutput {
  /** At three bytes a character, this many stay under the 65,535 bytes of one string. */
  private static final int CHUNK = 21_845;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);

  public void count(int count) throws IOException {
    out.writeInt(count);
  }

  public void weight(double weight) throws IOException {
    out.writeDouble(weight);
  }

  public void string(String text) throws IOException {
    if (text.length() <= CHUNK && !text.startsWith(ClassifierBytes.CHUNK_MARKER)) {
      out.writeUTF(text);
      return;
    }
    out.writeUTF(ClassifierBytes.CHUNK_MARKER + (text.length() + CHUNK - 1) / CHUNK);
    for (int from = 0; from < text.length(); from += CHUNK) {
      out.writeUTF(text.substring(from, Math.min(text.length(), from + CHUNK)));
    }
  }

  int size() {
    return bytes.size();
  }

  public byte[] bytes() {
    return bytes.toByteArray();
  }
}
