package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.ToolFailure;

/** Turns the paths on the command line into documents, in an order that never varies. */
final class Inputs {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final List<Input> found = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Predicate<Path> isOutput;

  private Inputs(Predicate<Path> isOutput) {
    this.isOutput = isOutput;
  }

  /**
   * Lists each document once. A path that cannot be read becomes an input that fails when it is
   * opened, so that it is reported in its turn like any other bad document.
   */
  static List<Input> find(List<Path> paths, InputStream standardInput, Predicate<Path> isOutput)
      throws ToolFailure {
    Inputs inputs = new Inputs(isOutput);
    for (Path path : paths.isEmpty() ? List.of(STANDARD_INPUT) : paths) {
      if (path.equals(STANDARD_INPUT)) {
        inputs.add(path, new Input("standard input", "stdin", () -> standardInput));
      } else if (Files.isDirectory(path)) {
        inputs.addFolder(path, "");
      } else {
        inputs.addFile(path, String.valueOf(path.getFileName()));
      }
    }
    if (inputs.found.isEmpty()) {
      throw ToolFailure.data("There are no files to annotate in " + paths + ".");
    }
    return inputs.found;
  }

  private void addFolder(Path folder, String prefix) {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      if (!seen.add(folder.toRealPath())) {
        return; // Given twice, or a link back to a folder above.
      }
      children = listing.sorted().toList();
    } catch (IOException e) {
      found.add(
          new Input(
              folder.toString(),
              prefix + folder.getFileName(),
              () -> {
                throw e;
              }));
      return;
    }
    for (Path child : children) {
      String name = child.getFileName().toString();
      if (name.startsWith(".") || isOutput.test(child)) {
        continue;
      }
      if (Files.isDirectory(child)) {
        addFolder(child, prefix + name + "/");
      } else if (Files.isRegularFile(child) || !Files.exists(child)) {
        // Opening a pipe or a device could block for good. A dangling link gets reported.
        addFile(child, prefix + name);
      }
    }
  }

  private void addFile(Path file, String name) {
    add(file, new Input(file.toString(), name, () -> Files.newInputStream(file)));
  }

  private void add(Path path, Input input) {
    if (seen.add(path.toAbsolutePath().normalize())) {
      found.add(input);
    }
  }
}
