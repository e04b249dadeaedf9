package opennlp.tools.cmdline.tool;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -encoding} of the tools that read plain text. */
public final class InputEncoding {
  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the input. Default: detected.")
  private @Nullable Charset given;

  /** Returns null if the encoding is to be detected. */
  public @Nullable Charset given() {
    return given;
  }
}
