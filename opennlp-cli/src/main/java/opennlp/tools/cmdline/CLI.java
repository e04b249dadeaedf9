package opennlp.tools.cmdline;

import java.util.List;
import opennlp.tools.cmdline.annotate.AnnotateTool;
import opennlp.tools.cmdline.tool.Terminal;

/** The entry point of {@code bin/opennlp}. */
public final class CLI {
  private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";

  // Lambdas, because a constructor reference would load its class, and with it the libraries of a
  // tool that is not being run.
  static final List<ToolEntry> TOOLS =
      List.of(
          new ToolEntry(
              "Annotate",
              "Finds sentences, tokens, tags and lemmas in text",
              () -> new AnnotateTool()));

  private CLI() {}

  /** Runs the tool that the first argument names. Ends the JVM only if the tool fails. */
  public static void main(String[] args) {
    if (System.getProperty(LOG_FORMAT) == null) {
      System.setProperty(LOG_FORMAT, "%5$s%n");
    }
    int status = new Dispatcher(TOOLS, Terminal.ofProcess()).run(args);
    if (status != 0) {
      System.exit(status);
    }
  }
}
