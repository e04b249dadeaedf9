package opennlp.tools.cmdline;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.Tool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Shell completion. The script asks the launcher each time, so it knows the jars of add-ons too.
 */
final class Completion {
  /** Where there is no candidate, the shell offers file names. */
  static final String SCRIPT =
      """
      if [ -n "${ZSH_VERSION:-}" ]; then
        autoload -U +X bashcompinit && bashcompinit
      fi
      _opennlp() {
        local launcher="${COMP_WORDS[0]/#\\~/$HOME}"
        COMPREPLY=($("$launcher" --complete "${COMP_WORDS[@]:1:$((COMP_CWORD - 1))}" "${COMP_WORDS[COMP_CWORD]}" 2>/dev/null))
      }
      complete -o default -F _opennlp opennlp
      """;

  // A label such as true|false lists the values. Words such as FILE stand for any value.
  private static final Pattern PLACEHOLDER = Pattern.compile("FILE|DIR|CLASS");

  private Completion() {}

  /** Returns what the last word can become, given all words after the launcher's name. */
  static List<String> candidates(Toolbox tools, List<String> words) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return choices(tools, words.isEmpty() ? List.of("") : words, last).stream()
        .filter(choice -> choice.startsWith(last))
        .sorted()
        .toList();
  }

  private static Collection<String> choices(Toolbox tools, List<String> words, String last) {
    String[] command = words.get(0).split("\\.", 2);
    if (words.size() == 1 && command.length == 1) {
      return last.startsWith("-")
          ? List.of("--help", "--version", "--completion")
          : tools.summaries().keySet();
    }
    ToolEntry entry = tools.builtIn(command[0]).orElse(null);
    if (entry == null) {
      return List.of();
    }
    Tool tool = entry.factory().get();
    if (words.size() == 1) {
      return tool.formats().stream().map(format -> entry.name() + "." + format).toList();
    }
    @Nullable String format = command.length == 2 ? command[1] : null;
    if (format == null && tool.takesFormatAsArgument()) {
      if (words.size() == 2) {
        return tool.formats();
      }
      format = words.get(1);
    }
    if (format != null && !tool.formats().contains(format)) {
      return List.of();
    }
    Syntax syntax = new Syntax(entry, tool, format);
    return last.startsWith("-")
        ? syntax.optionNames()
        : values(syntax, words.get(words.size() - 2));
  }

  private static List<String> values(Syntax syntax, String name) {
    return syntax.arguments().stream()
        .filter(each -> each instanceof OptionSpec option && option.longestName().equals(name))
        .filter(option -> option.paramLabel().contains("|"))
        .flatMap(option -> Stream.of(option.paramLabel().split("\\|")))
        .filter(value -> !PLACEHOLDER.matcher(value).matches())
        .toList();
  }
}
