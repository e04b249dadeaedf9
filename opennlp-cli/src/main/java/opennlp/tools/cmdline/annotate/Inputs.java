package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.jspecify.annotations.Nullable;

/**
 * The files below the paths on the command line, in an order that never varies. They are found as
 * they are needed, so their number takes no memory.
 */
final class Inputs {
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final String STANDARD_NAME = "stdin";

  /** Takes the inputs one by one. */
  interface Visitor {
    void visit(Input input) throws IOException, ToolFailure;
  }

  private final List<Path> paths;
  private final Set<Path> given = new HashSet<>();
  private final List<Path> folders = new ArrayList<>();
  private final Map<String, List<Path>> filesByName = new HashMap<>();
  private final InputStream standardInput;
  private final InputOptions options;

  Inputs(List<Path> paths, InputStream standardInput, InputOptions options) {
    this.paths = paths.isEmpty() ? List.of(STANDARD_INPUT) : paths;
    this.standardInput = standardInput;
    this.options = options;
    for (Path path : this.paths) {
      given.add(absolute(path));
      if (isFolder(path)) {
        folders.add(path);
      } else {
        filesByName.computeIfAbsent(nameOf(path), any -> new ArrayList<>()).add(path);
      }
    }
  }

  /**
   * Visits each input once. A path that cannot be read becomes an input that fails when it is
   * opened, so that it is reported in its turn like any other bad document.
   *
   * @param isOutput tells which entries of a folder to leave out
   */
  void forEach(Predicate<Path> isOutput, Visitor visitor) throws IOException, ToolFailure {
    Walk walk = new Walk(isOutput, visitor, new HashSet<>());
    for (Path path : paths) {
      if (!walk.seen.add(absolute(path))) {
        continue;
      }
      if (path.equals(STANDARD_INPUT)) {
        boolean lines = options.hasLines(STANDARD_NAME);
        visitor.visit(new Input("standard input", STANDARD_NAME, 0, 0, lines, () -> standardInput));
      } else if (isFolder(path)) {
        visitFolder(path, "", walk);
      } else {
        visitor.visit(file(path, nameOf(path), attributes(path)));
      }
    }
  }

  /** Returns the paths that have an input's name, each once. */
  List<Path> named(String name) {
    Set<Path> distinct = new HashSet<>();
    return Stream.concat(
            filesByName.getOrDefault(name, List.of()).stream(),
            folders.stream().map(folder -> folder.resolve(name)).filter(Files::isRegularFile))
        .filter(path -> distinct.add(absolute(path)))
        .toList();
  }

  /** Only given paths and the targets of links can be met twice, so only those are remembered. */
  private record Walk(Predicate<Path> isOutput, Visitor visitor, Set<Path> seen) {}

  private void visitFolder(Path folder, String prefix, Walk walk) throws IOException, ToolFailure {
    SortedListing listing = new SortedListing(folder);
    while (true) {
      Path child;
      try {
        child = listing.next();
      } catch (IOException e) {
        Input.Source failing =
            () -> {
              throw e;
            };
        walk.visitor.visit(new Input(folder.toString(), prefix + ".", 0, 0, false, failing));
        return;
      }
      if (child == null) {
        return;
      }
      visitEntry(child, prefix, walk);
    }
  }

  private void visitEntry(Path entry, String prefix, Walk walk) throws IOException, ToolFailure {
    String name = nameOf(entry);
    Path absolute = absolute(entry);
    if (name.startsWith(".")
        || walk.isOutput.test(absolute)
        || (given.contains(absolute) && !walk.seen.add(absolute))) {
      return;
    }
    BasicFileAttributes attributes = attributes(entry);
    if (attributes == null || attributes.isRegularFile()) {
      // Opening a pipe or a device could block for good. A dangling link gets reported.
      walk.visitor.visit(file(entry, prefix + name, attributes));
    } else if (attributes.isDirectory()
        && !(Files.isSymbolicLink(entry) && leadsBack(entry, walk))) {
      visitFolder(entry, prefix + name + "/", walk);
    }
  }

  private static boolean leadsBack(Path link, Walk walk) throws IOException {
    Path target = link.toRealPath();
    return link.resolveSibling(".").toRealPath().startsWith(target) || !walk.seen.add(target);
  }

  private Input file(Path file, String name, @Nullable BasicFileAttributes attributes) {
    long size = 0;
    long modified = 0;
    if (attributes != null && attributes.isRegularFile()) {
      size = attributes.size();
      modified = attributes.lastModifiedTime().toMillis();
    }
    return new Input(
        file.toString(),
        name,
        size,
        modified,
        options.hasLines(name),
        () -> Files.newInputStream(file));
  }

  private static @Nullable BasicFileAttributes attributes(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      return null; // Opening the file will give the cause.
    }
  }

  private static boolean isFolder(Path path) {
    return !path.equals(STANDARD_INPUT) && Files.isDirectory(path);
  }

  private static String nameOf(Path path) {
    return path.equals(STANDARD_INPUT) ? STANDARD_NAME : String.valueOf(path.getFileName());
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
