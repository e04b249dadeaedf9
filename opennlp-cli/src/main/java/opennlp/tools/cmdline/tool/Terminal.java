package opennlp.tools.cmdline.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * A tool's streams: results go to {@code out} and everything else to {@code err}.
 *
 * @param interactive whether a person watches {@code err}, so that a line may be drawn over
 */
public record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have one, which only costs a bar.
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new BufferedOutputStream(new StandardOutput()),
        new PrintWriter(System.err, true, UTF_8),
        System.console() != null && !new File("/dev/stderr").isFile());
  }

  /** Writes a result at once. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }
}
