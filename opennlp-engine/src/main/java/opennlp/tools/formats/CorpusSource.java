package opennlp.tools.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.text.Chars;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;

/** Where a corpus is, and the settings to read it with. It is immutable. */
public final class CorpusSource {
  private final Path path;
  private final @Nullable Charset encoding;
  private final String language;
  private final Map<String, String> values;

  private CorpusSource(
      Path path, @Nullable Charset encoding, String language, Map<String, String> values) {
    this.path = path;
    this.encoding = encoding;
    this.language = language;
    this.values = values;
  }

  /** A file or folder whose encoding is detected, and whose language is {@code und}. */
  public static CorpusSource of(Path path) {
    return new CorpusSource(path, null, "und", Map.of());
  }

  /** The encoding is honoured strictly; with null, it is detected. */
  public CorpusSource withEncoding(@Nullable Charset encoding) {
    return new CorpusSource(path, encoding, language, values);
  }

  public CorpusSource withLanguage(String language) {
    return new CorpusSource(path, encoding, Chars.lower(language), values);
  }

  /** Sets an option as the command line does: {@code with("-tagset", "x")}. */
  public CorpusSource with(String option, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(option, value);
    return new CorpusSource(path, encoding, language, more);
  }

  public Path path() {
    return path;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The language code, in lower case. */
  public String language() {
    return language;
  }

  /** Opens the file, as people save it. The stream's {@code location} serves for errors. */
  public PlainTextByLineStream lines() throws IOException {
    return new PlainTextByLineStream(file(), encoding);
  }

  /** The value of an option; null if it is not set. */
  public @Nullable String value(CorpusOption option) {
    return values.get(option.name());
  }

  /** The value of an option that is true or false. */
  public boolean flag(CorpusOption option, boolean otherwise) {
    return choice(option, String.valueOf(otherwise), "true", "false").equals("true");
  }

  /** The value of an option that is a whole number. */
  public int number(CorpusOption option, int least, int otherwise) {
    String value = value(option);
    if (value == null) {
      return otherwise;
    }
    int number;
    try {
      number = Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          option.name() + " must be a whole number, but is " + value + ".", e);
    }
    if (number < least) {
      throw new IllegalArgumentException(
          option.name() + " must be at least " + least + ", but is " + value + ".");
    }
    return number;
  }

  /** The value in lower case, which must be one of the choices. */
  String choice(CorpusOption option, String otherwise, String... choices) {
    String value = requireNonNullElse(value(option), otherwise);
    if (!List.of(choices).contains(Chars.lower(value))) {
      throw new IllegalArgumentException(
          option.name() + " must be " + String.join(" or ", choices) + ", but is " + value + ".");
    }
    return Chars.lower(value);
  }

  /** The items of a value with commas between them; null if the option is not set. */
  String @Nullable [] list(CorpusOption option) {
    String value = value(option);
    return value == null ? null : Chars.split(value.replace(',', ' '));
  }

  /** The file that an option names, which must exist; null if the option is not set. */
  @Nullable Path file(CorpusOption option) throws IOException {
    String value = value(option);
    return value == null ? null : checked(option.name(), Path.of(value));
  }

  InputStreamFactory file() throws IOException {
    return new MarkableFileInputStreamFactory(checked("Data", path).toFile());
  }

  /** The files of the folder that end like this, or the one file that was named. */
  ObjectStream<Path> files(String ending, boolean recursive) throws IOException {
    return new CollectionObjectStream<>(
        CorpusFiles.list(path, recursive, name -> name.endsWith(ending), ending + " file"));
  }

  Set<String> options() {
    return values.keySet();
  }

  private static Path checked(String kind, Path file) throws FileNotFoundException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      String problem = Files.exists(file) ? "is a folder" : "does not exist";
      throw new FileNotFoundException(
          "The " + kind + " file " + problem + "! Path: " + file.toAbsolutePath());
    }
    return file;
  }
}
