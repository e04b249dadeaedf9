package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the samples are. */
public abstract class Corpus {
  @Option(names = "-data", required = true, paramLabel = "FILE", description = "The samples.")
  private Path data = Path.of("");

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the samples. Default: detected.")
  private @Nullable Charset encoding;

  private Corpus() {}

  public static Corpus of(boolean needsLanguage) {
    return needsLanguage ? new WithLanguage() : new WithOptionalLanguage();
  }

  /** The language code, or {@code und} if the user need not give one and did not. */
  public abstract String language();

  public Path path() {
    return data;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  InputStreamFactory file() throws IOException {
    ToolFiles.checkInput("Data", data);
    return new MarkableFileInputStreamFactory(data.toFile());
  }

  ObjectStream<String> lines() throws IOException {
    return new PlainTextByLineStream(file(), encoding);
  }

  private static final class WithLanguage extends Corpus {
    @Option(
        names = "-lang",
        required = true,
        paramLabel = "CODE",
        description = "The language of the samples, such as en.")
    private String language = "";

    @Override
    public String language() {
      return language;
    }
  }

  private static final class WithOptionalLanguage extends Corpus {
    @Option(
        names = "-lang",
        paramLabel = "CODE",
        description = "The language of the samples, for the formats that depend on it.")
    private String language = "und";

    @Override
    public String language() {
      return language;
    }
  }
}
