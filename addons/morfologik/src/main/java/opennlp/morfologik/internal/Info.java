package opennlp.morfologik.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import morfologik.stemming.DictionaryMetadata;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;

/** The {@code .info} file beside a dictionary or its table. */
public final class Info {
  private static final String EXAMPLE =
      "It needs lines such as fsa.dict.separator=, and fsa.dict.encoding=UTF-8 and fsa.dict.encoder=prefix.";

  private Info() {}

  public static Path locate(Path file) {
    return DictionaryMetadata.getExpectedMetadataLocation(file);
  }

  public static DictionaryMetadata beside(Path file) throws IOException {
    Path info = locate(file);
    if (!Files.isRegularFile(info)) {
      throw new FileNotFoundException(
          info + " is missing. Create it beside " + file.getFileName() + ". " + EXAMPLE);
    }
    try (InputStream in = Files.newInputStream(info)) {
      return read(in, info.toString());
    }
  }

  public static DictionaryMetadata read(InputStream in, String name) throws IOException {
    // The library reads only UTF-8 without a byte-order mark.
    byte[] plain = TextFile.read(in, name, null).getBytes(UTF_8);
    try {
      return DictionaryMetadata.read(new ByteArrayInputStream(plain));
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidFormatException(
          name + " is not valid (" + e.getMessage() + "). " + EXAMPLE, e);
    }
  }

  /** The file, without the comment that holds the time of day. */
  public static byte[] bytes(DictionaryMetadata metadata) throws IOException {
    StringWriter text = new StringWriter();
    metadata.write(text);
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(UTF_8);
  }
}
