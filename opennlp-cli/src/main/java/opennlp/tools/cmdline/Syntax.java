package opennlp.tools.cmdline;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

/** The arguments that a tool takes in one format: their parser, their help and their mistakes. */
final class Syntax {
  private final CommandLine parser;

  Syntax(ToolEntry entry, Tool tool, @Nullable String format) {
    CommandSpec spec = CommandSpec.forAnnotatedObjectLenient(tool);
    for (Object group : tool.optionGroups(format)) {
      spec.addMixin(group.getClass().getName(), CommandSpec.forAnnotatedObjectLenient(group));
    }
    String stem = entry.name() + (tool.takesFormatAsArgument() ? " " : ".");
    if (!tool.formats().isEmpty()) {
      String formats = String.join(", ", new TreeSet<>(tool.formats()));
      spec.usageMessage().footer("Formats, as in " + stem + "FORMAT: " + formats + ".");
    }
    String bare = tool.takesFormatAsArgument() ? stem + "FORMAT" : entry.name();
    parser =
        new CommandLine(spec)
            .setCommandName("opennlp " + (format == null ? bare : stem + format))
            .setSeparator(" ")
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    spec.usageMessage().description(entry.summary() + ".").sortOptions(false).sortSynopsis(false);
  }

  List<ArgSpec> arguments() {
    return parser.getCommandSpec().args();
  }

  Set<String> optionNames() {
    return parser.getCommandSpec().optionsMap().keySet();
  }

  boolean needsArguments() {
    return arguments().stream().anyMatch(ArgSpec::required);
  }

  String usage() {
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
  }

  /** Fills the fields of the tool. */
  void parse(List<String> args) throws ToolFailure {
    try {
      parser.parseArgs(args.toArray(new String[0]));
    } catch (ParameterException e) {
      throw ToolFailure.usage(explain(e) + suggestion(args) + "\n" + usage());
    }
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

  // All arguments are searched, since a misspelt mandatory option is reported as a missing one.
  private String suggestion(List<String> args) {
    for (String word : args) {
      if (word.matches("--?\\p{Alpha}.*") && !optionNames().contains(word)) {
        return Spelling.suggest(word, optionNames());
      }
    }
    return "";
  }
}
