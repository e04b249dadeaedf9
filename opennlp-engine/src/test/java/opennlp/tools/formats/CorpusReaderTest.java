package opennlp.tools.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import opennlp.engine.corpus.Streams;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.parser.Parse;
import opennlp.tools.postag.POSSample;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusReaderTest {
  @TempDir Path folder;

  /** A user's format: each line is a document of the category that an option gives. */
  public static final class Labelled implements CorpusFormat {
    private static final CorpusOption LABEL = CorpusOption.required("-label", "NAME", "Category.");

    @Override
    public String name() {
      return "labelled";
    }

    @Override
    public void register(Registry registry) {
      registry.add(
          DocumentSample.class,
          source ->
              Streams.map(source.lines(), line -> new DocumentSample(source.value(LABEL), line)),
          LABEL);
    }
  }

  @Test
  void aUsersFormatIsFoundForWhatItYields() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(CorpusFormat.class.getName()), Labelled.class.getName());
    Path data = Files.writeString(folder.resolve("data"), "a b\nc\n");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(CorpusReader.all(DocumentSample.class))
          .containsOnlyKeys("labelled", "leipzig", "opennlp");
      assertThat(CorpusReader.all(ChunkSample.class)).containsOnlyKeys("ad", "opennlp");
      assertThat(Reading.text(DocumentSample.class, "labelled -label x", data))
          .isEqualTo("x\ta b|x\tc");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aResetStreamStartsAgain() throws IOException {
    Path data = Files.writeString(folder.resolve("data"), "One .\nTwo .\n");

    try (ObjectStream<NameSample> samples = Reading.open(NameSample.class, "ontonotes", data)) {
      NameSample first = samples.read();
      samples.reset();
      assertThat(samples.read()).isNotNull().isEqualTo(first);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moses | No format moses yields a NameSample",
        "ad -tagset x | ad has no option -tagset",
        "muc6 | muc6 needs -tokenizerModel",
        "ad -splitHyphenatedTokens no | must be true or false, but is no",
        "evalita -types misc | takes only per, loc, org, gpe",
        "brat -ruleBasedTokenizer simple -tokenizerModel m | not both"
      })
  void wrongSettingsAreNamed(String command, String message) throws IOException {
    Path data = Files.writeString(folder.resolve("data"), "");

    assertThatThrownBy(() -> Reading.text(NameSample.class, command, data))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  private record Fault(Class<?> kind, String command, String input, String message) {}

  static Stream<Fault> faults() {
    String drawn = "leipzig -sentencesPerSample 2 -samplesPerLanguage 1";
    String columns = "\ta\ta\tX\tX\t_\t_\t_\t_\t_\n";
    return Stream.of(
        new Fault(POSSample.class, "conllu", "1.0" + columns, ":1: \"1.0\" in the first column"),
        new Fault(POSSample.class, "conllu", "3-2" + columns, ":1: \"3-2\" in the first column"),
        new Fault(POSSample.class, "conllu", "1.-1" + columns, ":1: \"1.-1\" in the first column"),
        new Fault(POSSample.class, "conllx", "1\ta\t_\tN\tN\n2\tb\n", ":2: \"2"),
        new Fault(POSSample.class, "ad", "\n<s>\nSOURCE\nC1-1 a\n<s>\n", ":2: The sentence that"),
        new Fault(POSSample.class, "ad", "<s>\nSOURCE\nSTA:fcl\n</s>", ":3: The sentence lacks"),
        new Fault(NameSample.class, "ontonotes", "a\n<ENAMEX TYPE=\"X\">b", ":2: A name of the"),
        new Fault(NameSample.class, "ontonotes", "a</ENAMEX>", ":1: \"</ENAMEX>\" closes no"),
        new Fault(NameSample.class, "bionlp2004", "a\tB-gene", ":1: \"B-gene\""),
        new Fault(LanguageSample.class, drawn, "1\tOne.\n", " has 1 sentences, but 2 are needed"),
        new Fault(LanguageSample.class, drawn, "1\tOne.\nTwo.\n", ":2: \"Two.\" has no number"),
        new Fault(
            Parse.class, "frenchtreebank", "\n<a>\n<SENT><w>a</w></SENT></a>", ": line 3: <w>"),
        new Fault(SentenceSample.class, "letsmt", "<!DOCTYPE a><a/>", ": line 1: A DOCTYPE"),
        new Fault(
            SentenceSample.class, "letsmt -encoding US-ASCII", "<a>\né</a>", ": line 2: The byte"),
        new Fault(
            SentenceSample.class, "moses -encoding ISO-8859-1", "\uFEFFa", ": The byte-order"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsReportedWithItsPlace(Fault fault) throws IOException {
    Path data = Files.writeString(folder.resolve("eng"), fault.input);

    assertThatThrownBy(() -> Reading.text(fault.kind, fault.command, data))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith(data + fault.message);
  }
}
