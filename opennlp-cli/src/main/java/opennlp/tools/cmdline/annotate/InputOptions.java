package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.InputEncoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how inputs are read. */
final class InputOptions {
  private static final Pattern LINES_NAME = Pattern.compile("(?i)\\.(jsonl|ndjson)(\\.gz)?$");

  private enum Kind {
    TEXT,
    JSONL
  }

  @Mixin private InputEncoding encoding = new InputEncoding();

  @Option(
      names = "-input",
      paramLabel = "text|jsonl",
      description =
          "Whether an input is one document, or JSON Lines with one in each line. Default: by its name.")
  private @Nullable Kind kind;

  @Option(
      names = "-idField",
      paramLabel = "NAME",
      description = "The field of JSON Lines that holds the id. Default: id.")
  private String idField = "id";

  @Option(
      names = "-textField",
      paramLabel = "NAME",
      description = "The field of JSON Lines that holds the text. Default: text.")
  private String textField = "text";

  boolean hasLines(String fileName) {
    return kind == null ? LINES_NAME.matcher(fileName).find() : kind == Kind.JSONL;
  }

  /** Reads a text file, but not much more of it than a document may have. */
  Document readText(Input input, int maxChars) throws IOException {
    try (InputStream in = input.source().open()) {
      return new Document(
          input.name(), TextFile.readStart(in, input.label(), encoding.given(), maxChars));
    }
  }

  LineReader openLines(Input input, int maxChars) throws IOException {
    return new LineReader(input.source().open(), encoding.given(), maxChars);
  }

  Document readLine(Input input, LineReader.Line line) throws IOException {
    return JsonLine.parse(
        line.checkedText(), idField, textField, input.name() + ":" + line.number());
  }
}
