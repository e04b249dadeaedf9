package opennlp.tools.cmdline.languagemodel;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.languagemodel.NGramLanguageModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Counts the n-grams of a text and saves them. A model of that name stays whole unless all goes
 * well.
 */
public final class LanguageModelTrainerTool implements Tool {
  private static final String KIND = LanguageModelTool.KIND + " model";

  @Option(
      names = "-model",
      required = true,
      paramLabel = "FILE",
      description = "Where to save the model.")
  private Path file = Path.of("");

  @Option(
      names = "-data",
      required = true,
      paramLabel = "FILE",
      description = "A sentence on each line, with spaces between its tokens.")
  private Path data = Path.of("");

  @Mixin private OrderOption order = new OrderOption();

  @Option(
      names = "-cutoff",
      paramLabel = "N",
      description = "Keeps the n-grams that were seen at least so often. Default: 1.")
  private int cutoff = 1;

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the text. Default: detected.")
  private @Nullable Charset encoding;

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException, ToolFailure {
    NGramLanguageModel model = new NGramLanguageModel(order.value());
    if (cutoff < 0) {
      throw ToolFailure.usage("-cutoff is " + cutoff + ". Give a number from 0 up.");
    }
    ToolFiles.checkInput("Data", data);
    ToolFiles.checkOutput(KIND, file, data);
    long sentences = count(model);
    model.cutoff(cutoff, Integer.MAX_VALUE);
    if (model.size() == 0) {
      throw ToolFailure.data(
          "ERROR: Not enough training data\n"
              + data
              + (sentences == 0
                  ? " has no tokens."
                  : " has no token " + cutoff + " times. Lower -cutoff."));
    }
    terminal.print("Sentences: " + sentences + "\nN-grams: " + model.size() + "\n");
    AtomicFile.write(file, model::serialize);
    terminal.err().println("Wrote " + KIND + " to\npath: " + file.toAbsolutePath() + "\n");
  }

  /** Returns the number of sentences. */
  private long count(NGramLanguageModel model) throws IOException {
    long sentences = 0;
    try (Lines lines =
        new Lines(
            new PlainTextByLineStream(
                new MarkableFileInputStreamFactory(data.toFile()), encoding))) {
      while (lines.next(line -> learn(line, model)) != null) {
        sentences++;
      }
    }
    return sentences;
  }

  private static String[] learn(String line, NGramLanguageModel model)
      throws InvalidFormatException {
    String[] tokens = Chars.split(line);
    for (String token : tokens) {
      // A character that XML cannot hold is refused now, while its line is known.
      if (Chars.containsAny(token, '\0', ' ') || Chars.containsAny(token, '\uFFFE', '\uFFFF')) {
        DictionaryXml.escape(token);
      }
    }
    try {
      model.add(tokens);
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(String.valueOf(e.getMessage()), e);
    }
    return tokens;
  }
}
