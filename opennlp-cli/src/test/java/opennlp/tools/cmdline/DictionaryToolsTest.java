package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DictionaryToolsTest {
  private static final String BUILD = "DictionaryBuilder -inputFile ./in -outputFile ./out.xml";

  @TempDir Path folder;

  private Dictionary written() throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve("out.xml"))) {
      return new Dictionary(in);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void eachLineBecomesAnEntryOfItsWords(String encoding) throws IOException {
    Files.writeString(folder.resolve("in"), "São\tPaulo \r\n\r\n<R&D>", Charset.forName(encoding));

    assertThat(new Workspace(folder).ok(BUILD).out()).isEmpty();

    assertThat(written().isCaseSensitive()).isFalse();
    assertThat(written())
        .containsExactlyInAnyOrder(new StringList("São", "Paulo"), new StringList("<R&D>"));
  }

  @Test
  void censusNamesGetSmallLettersAndNoLineEndsTheListEarly() throws IOException {
    Workspace files = new Workspace(folder);
    files.write("in", "MCKAY 0.2 0.2 1\n\nLUND\nMC 0.1 0.3 3\nX\t0.1 0.4 4\n");

    files.ok("CensusDictionaryCreator -censusData ./in -dict ./out.xml -lang EN");

    assertThat(written().isCaseSensitive()).isTrue();
    assertThat(written().asStringSet()).containsExactlyInAnyOrder("McKay", "Lund", "Mc", "X");
  }

  @ParameterizedTest
  @CsvSource({"' ', has no entries", "'a\u0001b', U+0001"})
  void aListThatCannotBeUsedLeavesTheOldDictionary(String text, String message) throws IOException {
    Workspace files = new Workspace(folder);
    files.write("in", text);
    Path old = files.write("out.xml", "old");

    Run run = files.run(BUILD);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains(message);
    assertThat(old).hasContent("old");
  }
}
