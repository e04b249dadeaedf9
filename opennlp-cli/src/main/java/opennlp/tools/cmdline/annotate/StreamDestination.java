package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.cas.CAS;

/** All documents in one stream. */
final class StreamDestination implements Destination {
  private final OutputFormat format;
  private final OutputStream out;
  private final SeenNames ids = new SeenNames();
  private long checked;
  private long opened;

  StreamDestination(OutputFormat format, OutputStream out) {
    this.format = format;
    this.out = out;
  }

  @Override
  public boolean holds(Path path) {
    return false;
  }

  @Override
  public void check(Input input) throws ToolFailure {
    if ((++checked > 1 || input.hasLines()) && !format.concatenates()) {
      throw ToolFailure.usage(
          "A file in "
              + format.extension()
              + " format holds one document, but there are several. Add -out DIR.");
    }
  }

  @Override
  public void start() throws IOException {
    format.start(out);
  }

  @Override
  public boolean isDone(Input input) {
    return false;
  }

  @Override
  public Output outputOf(Input input) {
    opened++;
    boolean unique = input.hasLines() || ids.add(ConlluWriter.legalId(input.name()));
    String suffix = unique ? "" : "~" + opened;
    return new Output() {
      @Override
      public void write(long line, String id, CAS cas, OutputStream buffer) throws IOException {
        format.write(cas, id + suffix, buffer);
      }

      @Override
      public void add(Batch.Result result) throws IOException {
        result.output().writeTo(out);
        out.flush();
      }
    };
  }
}
