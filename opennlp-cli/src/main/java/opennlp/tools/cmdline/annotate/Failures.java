package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.xml.sax.SAXParseException;

/** Puts into words why a pipeline or a document failed. */
final class Failures {
  static final String MEMORY_ADVICE =
      "Split the file, or give Java more memory, as in JAVA_HEAP=8g.";

  private Failures() {}

  /** Returns the message of the innermost cause, which UIMA wraps in several general ones. */
  static String describe(Throwable failure) {
    Throwable cause = failure;
    while (isFromUima(cause) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory. " + MEMORY_ADVICE;
    }
    if (cause instanceof IOException e) {
      return ToolFailure.describe(e);
    }
    if (cause instanceof SAXParseException e) {
      return e.getSystemId() + ":" + e.getLineNumber() + ": " + e.getMessage();
    }
    if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
      return "the class "
          + cause.getMessage()
          + " is missing. Name its jar in the variable CLASSPATH.";
    }
    return isFromUima(cause) ? String.valueOf(cause.getMessage()) : cause.toString();
  }

  /** Returns the same, beginning with the document's label. */
  static String describe(String label, Throwable failure) {
    String reason = describe(failure);
    return reason.startsWith(label + ":") ? reason : label + ": " + reason;
  }

  private static boolean isFromUima(Throwable failure) {
    return failure.getClass().getName().startsWith("org.apache.uima.");
  }
}
