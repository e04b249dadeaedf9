package opennlp.tools.cmdline;

import org.jspecify.annotations.Nullable;

/** Ends a program with a message and an exit status. */
public final class TerminateToolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int code;

  public TerminateToolException(int code, @Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  public TerminateToolException(int code, @Nullable String message) {
    this(code, message, null);
  }

  public TerminateToolException(int code) {
    this(code, null, null);
  }

  /** The exit status: 1 for wrong arguments, and -1 for a file that cannot be used. */
  public int getCode() {
    return code;
  }
}
