package opennlp.tools.cmdline.annotate;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.cas.CAS;

/** One file per input, which appears whole or not at all. */
final class FolderDestination implements Destination {
  private static final Pattern OUTPUT_NAME =
      Pattern.compile("(.+)\\.(?:conllu|xmi|json|html)(?:\\.failed)?", Pattern.DOTALL);

  private final Path folder;
  private final Path absolute;
  private final OutputFormat format;
  private final boolean resume;
  private final Inputs inputs;
  private final SeenNames names = new SeenNames();

  FolderDestination(Path folder, OutputFormat format, boolean resume, Inputs inputs) {
    this.folder = folder;
    this.absolute = Inputs.absolute(folder);
    this.format = format;
    this.resume = resume;
    this.inputs = inputs;
  }

  @Override
  public boolean holds(Path path) {
    if (!path.startsWith(absolute)) {
      return false;
    }
    Matcher name = OUTPUT_NAME.matcher(absolute.relativize(path).toString());
    return path.equals(absolute) || (name.matches() && !inputs.named(name.group(1)).isEmpty());
  }

  @Override
  public void check(Input input) throws ToolFailure {
    List<Path> namesakes = names.add(input.name()) ? List.of() : inputs.named(input.name());
    if (namesakes.size() > 1) {
      throw ToolFailure.usage(
          namesakes.get(0)
              + " and "
              + namesakes.get(1)
              + " would both be written to "
              + target(input)
              + ". Give a folder that holds both, or annotate them in separate runs.");
    }
  }

  @Override
  public void start() throws IOException {
    Drafts.createFolder(folder);
  }

  @Override
  public boolean isDone(Input input) {
    // A folder in place of the file has a file per line, and each of those is looked for.
    return resume
        && (input.hasLines()
            ? format.concatenates() && LinesOutput.isDone(input, target(input))
            : Files.isRegularFile(target(input)));
  }

  @Override
  public Output outputOf(Input input) throws IOException {
    Path target = target(input);
    return input.hasLines() && format.concatenates()
        ? new LinesOutput(input, target, format, resume)
        : new FilePerDocument(target, format, resume);
  }

  private Path target(Input input) {
    return folder.resolve(input.name() + "." + format.extension());
  }

  private record FilePerDocument(Path target, OutputFormat format, boolean resume)
      implements Output {
    @Override
    public boolean has(long line) {
      return resume && Files.isRegularFile(fileOf(line));
    }

    @Override
    public void write(long line, String id, CAS cas, OutputStream buffer) throws IOException {
      Path file = fileOf(line);
      Path draft = Drafts.of(file);
      Drafts.createFolder(file.resolveSibling(""));
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          format.start(out);
          format.write(cas, id, out);
        }
        Drafts.publish(draft, file);
      } catch (IOException | RuntimeException | Error e) {
        Files.deleteIfExists(draft);
        throw e;
      }
    }

    private Path fileOf(long line) {
      return line == 0 ? target : target.resolve(line + "." + format.extension());
    }
  }
}
