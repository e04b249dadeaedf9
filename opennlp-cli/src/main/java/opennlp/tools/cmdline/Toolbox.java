package opennlp.tools.cmdline;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The built-in tools, and those of other jars, which are looked for only when they are needed. */
final class Toolbox {
  private final List<ToolEntry> builtIn;
  private final PrintWriter warnings;
  private @Nullable Map<String, ExternalTool> external;

  Toolbox(List<ToolEntry> builtIn, PrintWriter warnings) {
    this.builtIn = builtIn;
    this.warnings = warnings;
  }

  Optional<ToolEntry> builtIn(String name) {
    return builtIn.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  Map<String, ExternalTool> external() {
    if (external == null) {
      external = new LinkedHashMap<>();
      try {
        for (ExternalTool tool : ServiceLoader.load(ExternalTool.class)) {
          external.putIfAbsent(tool.name(), tool);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        warnings.println("A tool on the class path cannot be loaded: " + e.getMessage());
      }
    }
    return external;
  }

  /** The summary of every tool, by its name. */
  Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    builtIn.forEach(entry -> summaries.put(entry.name(), entry.summary()));
    external().forEach((name, tool) -> summaries.putIfAbsent(name, tool.summary()));
    return summaries;
  }
}
