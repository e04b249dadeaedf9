package opennlp.tools.cmdline.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.formats.CorpusOption;
import opennlp.tools.formats.CorpusReader;
import opennlp.tools.formats.CorpusSource;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say where the samples are and how to read them, in one format. */
public final class Corpus<S> {
  private final CorpusReader<S> reader;
  private final CommandSpec options = CommandSpec.create();

  public Corpus(CorpusReader<S> reader, boolean needsLanguage) {
    this.reader = reader;
    String data = reader.format().dataOption();
    options.addOption(
        OptionSpec.builder(Stream.of(data, "-data").distinct().toArray(String[]::new))
            .type(Path.class)
            .required(true)
            .paramLabel(data.equals("-data") ? "FILE" : "DIR")
            .description("The samples.")
            .build());
    options.addOption(
        OptionSpec.builder("-encoding")
            .type(Charset.class)
            .converters(new EncodingConverter())
            .paramLabel("NAME")
            .description("The encoding of the samples. Default: detected.")
            .build());
    add(
        needsLanguage
            ? CorpusOption.required("-lang", "CODE", "The language of the samples, such as en.")
            : CorpusOption.optional(
                "-lang",
                "CODE",
                "The language of the samples, for the formats that depend on it."));
    reader.options().forEach(this::add);
  }

  private void add(CorpusOption option) {
    options.addOption(
        OptionSpec.builder(option.name())
            .type(String.class)
            .required(option.required())
            .paramLabel(option.label())
            .description(option.description().replace("%", "%%"))
            .build());
  }

  /** The group of options, which holds their values once the arguments are parsed. */
  public CommandSpec options() {
    return options;
  }

  /** The language code, or {@code und} if the user need not give one and did not. */
  public String language() {
    return requireNonNullElse(value("-lang", String.class), "und");
  }

  public Path path() {
    return requireNonNull(value("-data", Path.class));
  }

  public ObjectStream<S> open() throws IOException {
    if (!Files.isDirectory(path())) {
      ToolFiles.checkInput("Data", path());
    }
    CorpusSource source =
        CorpusSource.of(path())
            .withEncoding(value("-encoding", Charset.class))
            .withLanguage(language());
    for (CorpusOption option : reader.options()) {
      String value = value(option.name(), String.class);
      source = value == null ? source : source.with(option.name(), value);
    }
    return reader.open(source);
  }

  private <T> @Nullable T value(String option, Class<T> type) {
    return type.cast(options.findOption(option).getValue());
  }
}
