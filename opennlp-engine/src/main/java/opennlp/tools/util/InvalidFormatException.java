package opennlp.tools.util;

import java.io.IOException;

/** A model, dictionary or corpus is not in the expected form. The message says where and why. */
public class InvalidFormatException extends IOException {
  private static final long serialVersionUID = 1;

  public InvalidFormatException() {}

  public InvalidFormatException(String message) {
    super(message);
  }

  public InvalidFormatException(Throwable cause) {
    super(cause);
  }

  public InvalidFormatException(String message, Throwable cause) {
    super(message, cause);
  }
}
