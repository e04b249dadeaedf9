package opennlp.tools.cmdline.component;

import java.nio.file.Path;
import opennlp.engine.container.Extensions;
import opennlp.engine.corpus.Streams;
import opennlp.tools.cmdline.corpus.Preparation;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that cuts the categorizer's documents into tokens. A model does not record it. */
final class DocumentTokens implements Preparation<DocumentSample> {
  @Option(
      names = "-tokenizer",
      paramLabel = "CLASS",
      description =
          "A tokenizer such as opennlp.tools.tokenize.SimpleTokenizer. Use the same one to train and to run. Default: white space.")
  private @Nullable String className;

  Tokenizer tokenizer() throws InvalidFormatException {
    return className == null
        ? WhitespaceTokenizer.INSTANCE
        : Extensions.create(Tokenizer.class, className);
  }

  @Override
  public Streams.Step<DocumentSample, DocumentSample> load(Path corpus)
      throws InvalidFormatException {
    if (className == null) {
      return sample -> sample;
    }
    Tokenizer tokenizer = tokenizer();
    return sample ->
        new DocumentSample(
            sample.getCategory(),
            tokenizer.tokenize(String.join(" ", sample.getText())),
            sample.getExtraInformation());
  }
}
