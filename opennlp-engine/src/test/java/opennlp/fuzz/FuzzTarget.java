package opennlp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What Jazzer calls. An input is the name of a reader, a line feed and the bytes to read. */
public final class FuzzTarget {
  private static final Logger NOTICES = Logger.getLogger("opennlp");
  private static final Map<String, Reader> READERS = new TreeMap<>();

  private FuzzTarget() {}

  /** Takes a folder for the readers' files. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    NOTICES.setLevel(Level.OFF);
    READERS.putAll(Readers.all(Path.of(arguments[0])));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    int end = 0;
    while (end < input.length && input[end] != '\n') {
      end++;
    }
    Reader reader = READERS.get(new String(input, 0, end, UTF_8));
    if (reader != null && end < input.length) {
      reader.accepts(Arrays.copyOfRange(input, end + 1, input.length));
    }
  }

  static byte[] seedOf(Reader reader) {
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.writeBytes((reader.name() + "\n").getBytes(UTF_8));
    input.writeBytes(reader.seed());
    return input.toByteArray();
  }
}
