package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.engine.container.AtomicFile;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.cas.CAS;

/** One file per document, which appears whole or not at all. */
record FolderDestination(Path folder, OutputFormat format) implements Destination {
  @Override
  public boolean holds(Path file) {
    String name = file.getFileName().toString();
    return Stream.of(OutputFormat.values()).anyMatch(any -> name.endsWith("." + any.extension()))
        && file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize());
  }

  @Override
  public void prepare(List<Input> inputs) throws ToolFailure, IOException {
    Map<Path, Input> owners = new HashMap<>();
    for (Input input : inputs) {
      Input other = owners.put(target(input), input);
      if (other != null) {
        throw ToolFailure.usage(
            other.label()
                + " and "
                + input.label()
                + " would both be written to "
                + target(input)
                + ". Give a folder that holds both, or annotate them in separate runs.");
      }
    }
    createFolder(folder);
  }

  @Override
  public byte[] write(Input input, CAS cas) throws IOException {
    Path target = target(input);
    createFolder(target.resolveSibling(""));
    AtomicFile.write(target, out -> format.write(cas, OutputFormat.documentId(input.name()), out));
    return new byte[0];
  }

  private Path target(Input input) {
    return folder.resolve(input.name() + "." + format.extension());
  }

  private static void createFolder(Path path) throws IOException {
    // Files.createDirectories refuses a link to a folder.
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
  }
}
