package opennlp.tools.cmdline;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import opennlp.tools.cmdline.tool.ClosedPipeException;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds a tool, parses its arguments and runs it, with the messages and statuses of all tools. */
final class Dispatcher {
  private static final Set<String> HELP = Set.of("-h", "-help", "--help");

  private final List<ToolEntry> tools;
  private final Terminal terminal;

  Dispatcher(List<ToolEntry> tools, Terminal terminal) {
    this.tools = tools;
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int run(String... args) {
    try {
      if (args.length == 0 || HELP.contains(args[0])) {
        terminal.print(overview());
      } else {
        runTool(args[0], Arrays.copyOfRange(args, 1, args.length));
      }
      return 0;
    } catch (ClosedPipeException e) {
      return 0;
    } catch (ToolFailure e) {
      terminal.err().println(e.getMessage());
      return e.status();
    } catch (IOException e) {
      terminal.err().println(ToolFailure.describe(e));
      return ToolFailure.BAD_DATA;
    } catch (OutOfMemoryError e) {
      terminal
          .err()
          .println("Out of memory. Give Java more, as with JAVA_HEAP=8g, or use less data.");
      return ToolFailure.BAD_DATA;
    }
  }

  private void runTool(String command, String[] args) throws ToolFailure, IOException {
    long start = System.nanoTime();
    int dot = command.indexOf('.');
    ToolEntry entry = find(dot < 0 ? command : command.substring(0, dot));
    String format = dot < 0 ? null : command.substring(dot + 1);
    Tool tool = entry.factory().get();
    if (format == null && tool.takesFormatAsArgument()) {
      if (args.length == 0 || isHelp(args[0])) {
        terminal.print(usage(parser(command, entry, tool, null)) + "\n");
        return;
      }
      format = args[0];
      command += " " + format;
      args = Arrays.copyOfRange(args, 1, args.length);
    }
    if (format != null && !tool.formats().contains(format)) {
      throw ToolFailure.usage(
          "Format " + format + " is not found.\n" + usage(parser(entry.name(), entry, tool, null)));
    }
    CommandLine parser = parser(command, entry, tool, format);
    if (asksForHelp(parser, args)) {
      terminal.print(usage(parser) + "\n");
      return;
    }
    try {
      parser.parseArgs(args);
    } catch (ParameterException e) {
      throw ToolFailure.usage(explain(e) + "\n" + usage(parser));
    }
    tool.run(terminal, format);
    terminal.out().flush();
    terminal
        .err()
        .format(Locale.ROOT, "Execution time: %.3f seconds%n", (System.nanoTime() - start) / 1e9);
  }

  private ToolEntry find(String name) throws ToolFailure {
    for (ToolEntry entry : tools) {
      if (entry.name().equals(name)) {
        return entry;
      }
    }
    throw ToolFailure.usage(
        "Tool " + name + " is not found.\nRun opennlp without arguments to list the tools.");
  }

  private static CommandLine parser(
      String command, ToolEntry entry, Tool tool, @Nullable String format) {
    CommandSpec spec = CommandSpec.forAnnotatedObjectLenient(tool);
    for (Object group : tool.optionGroups(format)) {
      spec.addMixin(group.getClass().getName(), CommandSpec.forAnnotatedObjectLenient(group));
    }
    if (!tool.formats().isEmpty()) {
      spec.usageMessage()
          .footer(
              "Formats, as in "
                  + entry.name()
                  + (tool.takesFormatAsArgument() ? " FORMAT: " : ".FORMAT: ")
                  + String.join(", ", new TreeSet<>(tool.formats()))
                  + ".");
    }
    CommandLine parser =
        new CommandLine(spec)
            .setCommandName(
                "opennlp "
                    + command
                    + (format == null && tool.takesFormatAsArgument() ? " FORMAT" : ""))
            .setSeparator(" ")
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    parser
        .getCommandSpec()
        .usageMessage()
        .description(entry.summary() + ".")
        .sortOptions(false)
        .sortSynopsis(false);
    return parser;
  }

  private static boolean asksForHelp(CommandLine parser, String[] args) {
    if (args.length == 0) {
      return parser.getCommandSpec().args().stream().anyMatch(ArgSpec::required);
    }
    return isHelp(args[0]);
  }

  private static boolean isHelp(String argument) {
    return argument.equals("help") || HELP.contains(argument);
  }

  private static String explain(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unknown) {
      return "Unrecognized parameters encountered: " + unknown.getUnmatched();
    }
    if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option
        && option.required()) {
      return "Missing mandatory parameter: " + option.longestName();
    }
    return String.valueOf(e.getMessage());
  }

  private static String usage(CommandLine parser) {
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
  }

  private String overview() {
    StringBuilder text = new StringBuilder("Usage: opennlp TOOL [ARGUMENT ...]\nTools:\n");
    int width = tools.stream().mapToInt(tool -> tool.name().length()).max().orElse(1);
    for (ToolEntry tool : tools) {
      text.append(
          String.format(Locale.ROOT, "  %-" + width + "s  %s\n", tool.name(), tool.summary()));
    }
    return text.append("\"opennlp TOOL help\" describes a tool.\n").toString();
  }
}
