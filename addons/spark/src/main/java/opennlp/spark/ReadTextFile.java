package opennlp.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import opennlp.engine.text.TextFile;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's URI into its name, its text and its fault, one of which two is null.
 *
 * @param encoding null to detect it
 */
record ReadTextFile(SerializableConfiguration hadoop, @Nullable String encoding)
    implements MapFunction<String, Row> {
  /** A larger text is past the pipeline's limit, and as a row could bring the executor down. */
  private static final int HEAP_PER_CHAR = 400;

  private static final int MAX_CHARS = 1 << 28;

  @Override
  public Row call(String uri) throws InterruptedIOException {
    Path file = new Path(URI.create(uri));
    String name = file.toString();
    try {
      return RowFactory.create(name, read(file), null);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      String fault = e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString();
      return RowFactory.create(name, null, fault.startsWith(name) ? fault : name + ": " + fault);
    }
  }

  private String read(Path file) throws IOException {
    int limit = (int) Math.min(MAX_CHARS, Runtime.getRuntime().maxMemory() / HEAP_PER_CHAR);
    // Hadoop shares the file system between all tasks, so that is not ours to close.
    try (InputStream in = file.getFileSystem(hadoop.value()).open(file)) {
      Charset charset = encoding == null ? null : Charset.forName(encoding);
      String text = TextFile.readStart(in, file.toString(), charset, limit);
      if (text.length() > limit) {
        throw new IOException(
            "has too many characters for this heap. Split the file, or raise --executor-memory.");
      }
      return text;
    }
  }
}
