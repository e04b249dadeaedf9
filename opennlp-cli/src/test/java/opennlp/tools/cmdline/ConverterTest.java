package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConverterTest {
  @TempDir Path folder;

  @Test
  void theFormatIsTheFirstArgumentAndTreesAreWrittenWhole() throws IOException {
    Workspace user = new Workspace(folder);
    user.write("corpus/deep/a.parse", "(TOP (NP-SBJ (NN Rain)))");

    assertThat(user.ok("ParserConverter ontonotes -ontoNotesDir ./corpus").out())
        .isEqualTo("(TOP (NP (NN Rain)) )\n");
    assertThat(user.ok("POSTaggerConverter ontonotes -data ./corpus").out()).isEqualTo("Rain_NN\n");
  }

  @Test
  void helpListsTheFormatsOrTheOptionsOfOne() {
    assertThat(Run.tool("ChunkerConverter").out()).contains("FORMAT: ad, opennlp.");
    assertThat(Run.tool("ChunkerConverter", "help").out()).doesNotContain("-start");
    assertThat(Run.tool("ChunkerConverter", "ad", "help").out()).contains("-start");
    assertThat(Run.tool("TokenNameFinderTrainer.brat").out()).contains("-bratDataDir");
  }

  @ParameterizedTest
  @CsvSource({
    "ChunkerConverter brat -data ./a, 1, Format brat is not found.",
    "TokenNameFinderConverter brat -recursive true, 1, Missing mandatory parameter: -bratDataDir",
    "TokenizerConverter pos -data ./a, 1, Missing mandatory parameter: -detokenizer",
    "ChunkerConverter ad -data ./a -start x, 1, -start must be a whole number",
    "TokenizerConverter pos -data ./a -detokenizer ./b, 255, The -detokenizer file does not exist!",
    "ChunkerConverter ad -data ./, 255, The Data file is a folder!"
  })
  void aMistakeGetsAMessage(String line, int status, String message) throws IOException {
    Workspace user = new Workspace(folder);
    user.write("a", "");

    Run run = user.run(line);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).startsWith(message);
  }
}
