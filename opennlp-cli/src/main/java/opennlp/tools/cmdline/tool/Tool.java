package opennlp.tools.cmdline.tool;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of a tool. Picocli fills its annotated fields before {@link #run} is called. */
public interface Tool {
  /** Returns the corpus formats that may follow the tool's name, as in {@code Tool.conllu}. */
  default Set<String> formats() {
    return Set.of();
  }

  /** Returns whether the first argument names the format, as for a converter. */
  default boolean takesFormatAsArgument() {
    return false;
  }

  /** Returns further groups of options, given the format: annotated objects or command specs. */
  default List<Object> optionGroups(@Nullable String format) {
    return List.of();
  }

  /** Does the work. The format is one of {@link #formats}, or null if the user named none. */
  void run(Terminal terminal, @Nullable String format) throws ToolFailure, IOException;
}
