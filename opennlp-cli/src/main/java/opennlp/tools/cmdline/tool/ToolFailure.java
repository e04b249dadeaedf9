package opennlp.tools.cmdline.tool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a tool with a message for the user and an exit status, and without a stack trace. */
public final class ToolFailure extends Exception {
  /** The status for an unknown tool, format or option, and for an invalid value. */
  public static final int BAD_USAGE = 1;

  /** The status for a file that is missing, malformed or cannot be written. */
  public static final int BAD_DATA = 255;

  private static final long serialVersionUID = 1;

  private final int status;

  private ToolFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  public static ToolFailure usage(String message) {
    return new ToolFailure(BAD_USAGE, message);
  }

  public static ToolFailure data(String message) {
    return new ToolFailure(BAD_DATA, message);
  }

  public int status() {
    return status;
  }

  /** Returns the message, with the cause that java.nio leaves to the exception's class. */
  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder.";
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied.";
    }
    if (e instanceof FileAlreadyExistsException taken) {
      return taken.getFile()
          + ": a file is in the way of this folder. Move it, or choose another folder.";
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
