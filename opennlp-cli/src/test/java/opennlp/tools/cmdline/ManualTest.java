package opennlp.tools.cmdline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.sentdetect.SentenceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The tools and options that Apache OpenNLP's manual names, and the list of ours in docs/cli.md.
 */
class ManualTest {
  private static final String HEADING = "## Every tool\n";
  private static final String TRAINING = "-params -iterations -cutoff -lang -data -encoding ";
  private static final String SCORING = "-misclassified -lang -data -encoding ";

  @TempDir Path folder;

  private static List<String> options(String tool) {
    return Run.tool("--complete", tool, "-").out().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "DoccatTrainer, DoccatEvaluator, DoccatCrossValidator, -factory -featureGenerators -tokenizer, -reportOutputFile",
    "LanguageDetectorTrainer, LanguageDetectorEvaluator, LanguageDetectorCrossValidator, -factory, -reportOutputFile",
    "TokenizerTrainer, TokenizerMEEvaluator, TokenizerCrossValidator, -factory -abbDict -alphaNumOpt, ''",
    "SentenceDetectorTrainer, SentenceDetectorEvaluator, SentenceDetectorCrossValidator, -factory -eosChars -abbDict, ''",
    "TokenNameFinderTrainer, TokenNameFinderEvaluator, TokenNameFinderCrossValidator, -factory -resources -type -featuregen -nameTypes -sequenceCodec, -nameTypes -detailedF -reportOutputFile",
    "POSTaggerTrainer, POSTaggerEvaluator, POSTaggerCrossValidator, -factory -resources -tagDictCutoff -featuregen -dict -type -ngram, -reportOutputFile",
    "LemmatizerTrainerME, LemmatizerEvaluator, LemmatizerCrossValidator, -factory, -reportOutputFile",
    "ChunkerTrainerME, ChunkerEvaluator, ChunkerCrossValidator, -factory, -detailedF",
    "ParserTrainer, ParserEvaluator, ParserCrossValidator, -headRulesSerializerImpl -headRules -parserType -fun, ''"
  })
  void eachComponentHasTheOptionsOfTheManual(
      String trainer, String evaluator, String validator, String training, String scoring) {
    assertThat(options(trainer)).contains((TRAINING + training + " -model").split(" +"));
    assertThat(options(evaluator)).contains((SCORING + scoring + " -model").split(" +"));
    assertThat(options(validator))
        .contains((TRAINING + SCORING + training + " -folds " + scoring).split(" +"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ja", "JA", "jpn", "Jpn"})
  void aLanguageCodeOfTwoOrThreeLettersCountsInAnyCase(String code) throws IOException {
    Workspace files = new Workspace(folder);
    files.train("SentenceDetectorTrainer -lang " + code, "雨だ。\n「寒い！」と言った。\n風だ。\n");

    assertThat(new SentenceModel(folder.resolve("model")).getEosCharacters()).contains('。');
  }

  @Test
  void theCategorizerCutsDocumentsWithTheGivenTokenizer() throws IOException {
    Workspace files = new Workspace(folder);
    String option = " -tokenizer opennlp.tools.tokenize.SimpleTokenizer";
    files.train("DoccatTrainer -lang en" + option, "pet cats,dogs\ncar vans,cabs");

    assertThat(files.ok("Doccat ./model" + option, "dogs!\n\ncabs!\n").out())
        .isEqualTo("pet\tdogs !\ncar\tcabs !\n");
    assertThat(files.ok("DoccatEvaluator -model ./model -data ./train" + option).out())
        .contains("Accuracy: 1.0\n");
    assertThat(files.run("Doccat ./model -tokenizer java.lang.String").status()).isEqualTo(255);
  }

  @Test
  void theNgramOptionLeavesTheTaggerAsItIs() throws IOException {
    Workspace files = new Workspace(folder);
    files.train("POSTaggerTrainer -lang en -ngram 2", "Owls_NNS hunt_VBP");

    assertThat(files.ok("POSTagger ./model", "Owls hunt\n").out()).isEqualTo("Owls_NNS hunt_VBP\n");
  }

  @Test
  void thePageListsEveryToolAsItDeclaresItself() throws IOException {
    String page = Files.readString(Path.of("../docs/cli.md"));
    StringBuilder current =
        new StringBuilder(page.substring(0, page.indexOf(HEADING) + HEADING.length()))
            .append(
                "\n`ManualTest` generates this table from the tools. Mandatory arguments are bold.\n")
            .append("A [format](formats.md) adds its own options.\n\n")
            .append("| Tool | Job | Arguments |\n|---|---|---|\n");
    for (ToolEntry entry : CLI.TOOLS) {
      Tool tool = entry.factory().get();
      String arguments =
          new Syntax(entry, tool, null)
              .arguments().stream()
                  .filter(argument -> !argument.hidden())
                  .map(ManualTest::cell)
                  .collect(joining(" "));
      String format =
          tool.takesFormatAsArgument() ? " FORMAT" : tool.formats().isEmpty() ? "" : "[.FORMAT]";
      current.append(
          "| `" + entry.name() + format + "` | " + entry.summary() + " | " + arguments + " |\n");
    }
    Path fresh = Files.createDirectories(Path.of("target")).resolve("cli.md");
    Files.writeString(fresh, current);

    assertThat(page)
        .as("Copy %s to docs/cli.md", fresh.toAbsolutePath())
        .isEqualTo(current.toString());
  }

  private static String cell(ArgSpec argument) {
    String name = argument instanceof OptionSpec option ? option.longestName() + " " : "";
    String value = argument.arity().max() == 0 ? "" : argument.paramLabel().replace("|", "\\|");
    String code = "`" + (name + value).strip() + "`";
    return argument.required() ? "**" + code + "**" : code;
  }
}
