package opennlp.tools.cmdline;

import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;

/** The entry point of {@code bin/opennlp}. */
public final class CLI {
  private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";

  static final List<ToolEntry> TOOLS = Catalog.tools();

  private CLI() {}

  /** Runs the tool that the first argument names. Ends the JVM only if the tool fails. */
  public static void main(String[] args) {
    if (System.getProperty(LOG_FORMAT) == null) {
      System.setProperty(LOG_FORMAT, "%5$s%n");
    }
    // No option is a date, and loading picocli's converters for them delays every tool.
    System.getProperties().putIfAbsent("picocli.converters.excludes", "java.sql.*,java.time.*");
    int status = new Dispatcher(TOOLS, Terminal.ofProcess()).run(args);
    if (status != 0) {
      System.exit(status);
    }
  }
}
