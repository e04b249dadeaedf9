package opennlp.tools.cmdline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuidanceTest {
  @ParameterizedTest
  @CsvSource({
    "postagger, POSTagger",
    "POSTagegrTrainer.conllu, POSTaggerTrainer",
    "ChunkerTrainer, ChunkerTrainerME",
    "POSTaggerTrainer.conlul, conllu",
    "POSTaggerConverter CoNLLU, conllu",
    "POSTaggerTrainer -lang en -data a -modle b, -model",
    "POSTaggerTrainer --lang en -data a -model b, -lang",
    "POSTaggerTrainer -language en -data a -model b, -lang",
    "Annotate -thraeds 2, -threads"
  })
  void aMisspeltNameGetsASuggestion(String line, String meant) {
    Run run = Run.tool((Object[]) line.split(" "));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines().skip(1).findFirst().orElseThrow())
        .startsWith("Did you mean " + meant);
  }

  @Test
  void nothingIsSuggestedForAWordLikeNoName() {
    assertThat(Run.tool("Zebra").err()).doesNotContain("Did you mean");
    assertThat(Run.tool("SimpleTokenizer", "-x").err()).doesNotContain("Did you mean");
  }

  @Test
  void helpMayFollowOtherArguments() {
    assertThat(Run.tool("POSTaggerTrainer", "-lang", "en", "--help").out())
        .startsWith("Usage: opennlp POSTaggerTrainer");
  }

  @Test
  void everyToolHasHelpInEveryFormat() {
    for (ToolEntry entry : CLI.TOOLS) {
      List<String> commands = new ArrayList<>(List.of(entry.name()));
      entry.factory().get().formats().forEach(format -> commands.add(entry.name() + "." + format));
      for (String command : commands) {
        assertThat(Run.tool(command, "help").out()).startsWith("Usage: opennlp " + entry.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POSTaggerE, POSTaggerEvaluator",
    "LemmatizerTrainerME.con, LemmatizerTrainerME.conllu",
    "TokenNameFinderConverter conll0, conll02 conll03",
    "TokenNameFinderConverter conll03 -ty, -types",
    "POSTaggerTrainer.conllu -lang en -tags, -tagset",
    "'ChunkerEvaluator -detailedF ', false true",
    "'ChunkerEvaluator -model ', ''",
    "Nope -, ''",
    "POSTaggerTrainer.nope -, ''",
    "--v, --version"
  })
  void completionOffersToolsFormatsOptionsAndValues(String line, String expected) {
    Run run = Run.tool((Object[]) ("--complete " + line).split(" ", -1));

    assertThat(run.out().lines().collect(joining(" "))).isEqualTo(expected);
  }
}
