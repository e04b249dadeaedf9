package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Commands;
import opennlp.benchmarks.fixture.ToyFiles;
import opennlp.benchmarks.side.Side;
import opennlp.tools.dictionary.Dictionary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard output of the tools, beside that of release 2.1.0 with the same models. */
class ToolOutputTest {
  private static final String SETTINGS = " -params ./params";
  private static final String ENGLISH = " -lang en" + SETTINGS;

  private static final List<String> TRAINERS =
      List.of(
          train("SentenceDetectorTrainer" + ENGLISH, "sentences"),
          train("TokenizerTrainer" + ENGLISH, "tokens"),
          train("POSTaggerTrainer" + ENGLISH, "tags"),
          train("LemmatizerTrainerME" + ENGLISH, "lemmas"),
          train("TokenNameFinderTrainer" + ENGLISH, "names"),
          train("ChunkerTrainerME" + ENGLISH, "chunks"),
          train("DoccatTrainer" + ENGLISH, "categories"),
          train("LanguageDetectorTrainer" + SETTINGS, "languages"),
          train("ParserTrainer -headRules ./head-rules" + ENGLISH, "trees"));

  private static final List<String> LINES =
      List.of(
          "SimpleTokenizer < ./text",
          "TokenizerME ./tokens.bin < ./text",
          "SentenceDetector ./sentences.bin < ./text",
          "DictionaryDetokenizer ./detokenizer.xml < ./words",
          "POSTagger ./tags.bin < ./words",
          "TokenNameFinder ./names.bin < ./words",
          "ChunkerME ./chunks.bin < ./tagged",
          "LemmatizerME ./lemmas.bin < ./tagged",
          "Doccat ./categories.bin < ./words",
          "LanguageDetector ./languages.bin < ./text",
          "Parser ./trees.bin < ./tree-words",
          "Parser -bs 5 -k 2 ./trees.bin < ./tree-words",
          evaluate("SentenceDetectorEvaluator", "sentences"),
          evaluate("TokenizerMEEvaluator", "tokens"),
          evaluate("POSTaggerEvaluator -misclassified true", "tags"),
          evaluate("LemmatizerEvaluator", "lemmas"),
          evaluate("TokenNameFinderEvaluator", "names"),
          evaluate("TokenNameFinderEvaluator -detailedF false", "names"),
          evaluate("ChunkerEvaluator", "chunks"),
          evaluate("ChunkerEvaluator -detailedF false", "chunks"),
          evaluate("DoccatEvaluator", "categories"),
          evaluate("LanguageDetectorEvaluator", "languages"),
          evaluate("ParserEvaluator", "trees"),
          validate("SentenceDetectorCrossValidator" + ENGLISH, "sentences"),
          validate("TokenizerCrossValidator" + ENGLISH, "tokens"),
          validate("POSTaggerCrossValidator" + ENGLISH, "tags"),
          validate("TokenNameFinderCrossValidator" + ENGLISH, "names"),
          validate("ChunkerCrossValidator" + ENGLISH, "chunks"),
          validate("DoccatCrossValidator" + ENGLISH, "categories"),
          validate("LanguageDetectorCrossValidator" + SETTINGS, "languages"),
          "CensusDictionaryCreator -censusData ./census -dict ./SIDE-census.xml");

  private static final String BUILDER =
      "DictionaryBuilder -inputFile ./words -outputFile ./SIDE-words.xml";

  @TempDir static Path folder;

  private static List<String> ours;
  private static List<String> peer;

  private static String train(String tool, String task) {
    return tool + " -encoding UTF-8 -data ./" + task + ".train -model ./" + task + ".bin";
  }

  private static String evaluate(String tool, String task) {
    return tool + " -encoding UTF-8 -data ./" + task + ".test -model ./" + task + ".bin";
  }

  private static String validate(String tool, String task) {
    return tool + " -folds 2 -encoding UTF-8 -data ./" + task + ".train";
  }

  private static List<String> run(Side side, List<String> first) throws Exception {
    List<String> lines = new ArrayList<>(first);
    Stream.concat(LINES.stream(), Stream.of(BUILDER))
        .forEach(line -> lines.add(line.replace("SIDE", side.name())));
    return Commands.run(side, folder, lines).subList(first.size(), lines.size());
  }

  @BeforeAll
  static void runBothSides() throws Exception {
    ToyFiles.write(folder);
    peer = run(Side.OLD_PEER, TRAINERS);
    ours = run(Side.OURS, List.of());
  }

  static List<String> lines() {
    return LINES;
  }

  @ParameterizedTest
  @MethodSource("lines")
  void aScriptReadsTheSameOutput(String line) {
    String actual = withoutNoise(ours.get(LINES.indexOf(line)));
    String expected = withoutNoise(peer.get(LINES.indexOf(line)));

    if (line.contains("CrossValidator")) {
      // The peer's training log comes first. Ours goes to standard error.
      assertThat(actual).containsPattern("Accuracy: |F-Measure: |TOTAL: ");
      assertThat(expected).endsWith(actual);
    } else {
      assertThat(actual).isNotBlank().isEqualTo(expected);
    }
  }

  /** Leaves out the figures about speed, and the digits of a log probability past the third. */
  private static String withoutNoise(String output) {
    return output
        .replaceAll("(?m)^current: .*\n", "")
        .replaceAll("(?m)^(Average|Total|Runtime): [\\d.]+", "$1: ")
        .replaceAll("(?m)^(\\d -\\d+\\.\\d{3})\\d+", "$1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"census", "words"})
  void theDictionariesAreTheSame(String name) throws IOException {
    Dictionary actual = read(Side.OURS, name);
    Dictionary expected = read(Side.OLD_PEER, name);

    assertThat(actual.isCaseSensitive()).isEqualTo(expected.isCaseSensitive());
    assertThat(actual).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Dictionary read(Side side, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(side.name() + "-" + name + ".xml"))) {
      return new Dictionary(in);
    }
  }
}
