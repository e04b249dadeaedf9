package opennlp.tools.cmdline.tool;

import java.io.IOException;

/** The reader of standard output, such as {@code head}, has seen enough. That is no failure. */
public final class ClosedPipeException extends IOException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause);
  }
}
