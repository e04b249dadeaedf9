package opennlp.tools.cmdline.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** A tool's streams: results go to {@code out} and everything else to {@code err}. */
public record Terminal(InputStream in, OutputStream out, PrintWriter err) {
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new BufferedOutputStream(new StandardOutput()),
        new PrintWriter(System.err, true, UTF_8));
  }
}
