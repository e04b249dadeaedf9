package opennlp.tools.cmdline;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.ClosedPipeException;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.jspecify.annotations.Nullable;

/** Finds a tool, parses its arguments and runs it, with the messages and statuses of all tools. */
final class Dispatcher {
  private static final Set<String> HELP = Set.of("-h", "-help", "--help");

  private final Toolbox tools;
  private final Terminal terminal;

  Dispatcher(List<ToolEntry> tools, Terminal terminal) {
    this.tools = new Toolbox(tools, terminal.err());
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int run(String... args) {
    try {
      String first = args.length == 0 || HELP.contains(args[0]) ? "--help" : args[0];
      List<String> rest = Stream.of(args).skip(1).toList();
      switch (first) {
        case "--help" -> terminal.print(overview());
        case "--version", "-version" -> terminal.print(version());
        case "--completion" -> terminal.print(Completion.SCRIPT);
        case "--complete" -> {
          for (String candidate : Completion.candidates(tools, rest)) {
            terminal.print(candidate + "\n");
          }
        }
        default -> runTool(first, rest);
      }
      return 0;
    } catch (ClosedPipeException e) {
      return 0;
    } catch (ToolFailure e) {
      terminal.err().println(e.getMessage());
      return e.status();
    } catch (TerminateToolException e) {
      if (e.getMessage() != null) {
        terminal.err().println(e.getMessage());
      }
      return e.getCode();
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

  private void runTool(String command, List<String> args) throws ToolFailure, IOException {
    long start = System.nanoTime();
    String[] parts = command.split("\\.", 2);
    ToolEntry entry = tools.builtIn(parts[0]).orElse(null);
    boolean ran =
        entry == null
            ? runExternal(command, parts[0], args)
            : runBuiltIn(entry, parts.length == 2 ? parts[1] : null, args);
    terminal.out().flush();
    if (ran) {
      terminal
          .err()
          .format(Locale.ROOT, "Execution time: %.3f seconds%n", (System.nanoTime() - start) / 1e9);
    }
  }

  /** Returns false if it only printed help. */
  private boolean runBuiltIn(ToolEntry entry, @Nullable String format, List<String> args)
      throws ToolFailure, IOException {
    Tool tool = entry.factory().get();
    if (format == null && tool.takesFormatAsArgument() && !args.isEmpty() && !isHelp(args.get(0))) {
      format = args.get(0);
      args = args.subList(1, args.size());
    }
    if (format != null && !tool.formats().contains(format)) {
      throw ToolFailure.usage(
          "Format "
              + format
              + " is not found."
              + Spelling.suggest(format, tool.formats())
              + "\n"
              + new Syntax(entry, tool, null).usage());
    }
    Syntax syntax = new Syntax(entry, tool, format);
    if (args.isEmpty() ? syntax.needsArguments() : asksForHelp(args)) {
      terminal.print(syntax.usage() + "\n");
      return false;
    }
    syntax.parse(args);
    tool.run(terminal, format);
    return true;
  }

  /** Returns false if it only printed help. */
  private boolean runExternal(String command, String name, List<String> args)
      throws ToolFailure, IOException {
    ExternalTool tool = tools.external().get(command);
    if (tool == null) {
      throw ToolFailure.usage(
          "Tool "
              + name
              + " is not found."
              + Spelling.suggest(name, tools.summaries().keySet())
              + "\nRun opennlp without arguments to list the tools.");
    }
    if (!args.isEmpty() && asksForHelp(args)) {
      terminal.print(tool.usage().stripTrailing() + "\n");
      return false;
    }
    tool.run(args);
    return true;
  }

  /** A bare "help" counts only in front, since further on it may be a value or a file. */
  private static boolean asksForHelp(List<String> args) {
    return isHelp(args.get(0))
        || args.stream().takeWhile(word -> !word.equals("--")).anyMatch(HELP::contains);
  }

  private static boolean isHelp(String argument) {
    return argument.equals("help") || HELP.contains(argument);
  }

  private static String version() {
    String version = Dispatcher.class.getPackage().getImplementationVersion();
    return "OpenNLP Suite " + requireNonNullElse(version, "(not packaged)") + "\n";
  }

  private String overview() {
    StringBuilder text = new StringBuilder("Usage: opennlp TOOL [ARGUMENT ...]\nTools:\n");
    Map<String, String> summaries = tools.summaries();
    int width = summaries.keySet().stream().mapToInt(String::length).max().orElse(1);
    summaries.forEach(
        (name, summary) ->
            text.append(String.format(Locale.ROOT, "  %-" + width + "s  %s\n", name, summary)));
    return text.append(
            "\"opennlp TOOL help\" describes a tool. --version prints the version, and\n")
        .append("--completion a completion script for bash.\n")
        .toString();
  }
}
