package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.postag.POSModel;
import opennlp.tools.tokenize.TokenizerModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserToolsTest {
  private static final String GULLS =
      "(TOP (S (NP (NNS Gulls)) (VP (VBP see) (NP (NNS boats))) (. .)))";
  private static final String TREES =
      """
      ( (S (NP-SBJ (NNS Gulls))
           (VP (VBP see) (NP (NNS boats))) (. .)))
      (ROOT (S (NP-SBJ (NP (DT The) (NN lamp)) (PP (IN of) (NP (NN glass)))) (VP (VBZ burns)) (. .)))
      """
          .repeat(6);

  @TempDir Path folder;
  private Path data;
  private Path model;

  @BeforeEach
  void writeTrees() throws IOException {
    data = Files.writeString(folder.resolve("trees.mrg"), TREES);
    model = folder.resolve("parser.bin");
  }

  private Run train(Object... more) {
    return Run.tool(
        Stream.concat(Stream.of("ParserTrainer", "-model", model, "-data", data), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CHUNKING", "TREEINSERT"})
  void aParserIsTrainedRunScoredAndUpdated(String type) {
    assertThat(train("-lang", "en", "-parserType", type).status()).isZero();
    for (String updater : List.of("BuildModelUpdater", "CheckModelUpdater")) {
      Run run = Run.tool(updater, "-model", model, "-lang", "en", "-data", data, "-iterations", 40);
      assertThat(run.err()).contains(" 40:  ...", "Wrote Parser model").doesNotContain(" 41:  ...");
    }
    assertThat(Run.piped("Gulls see boats .\n\n", "Parser", model).out()).isEqualTo(GULLS + "\n\n");
    assertThat(Run.tool("ParserEvaluator", "-model", model, "-data", data).out())
        .isEqualTo("Evaluating ... done\n\nPrecision: 1.0\nRecall: 1.0\nF-Measure: 1.0\n");
    assertThat(
            Run.tool(
                    "ParserCrossValidator",
                    "-lang",
                    "en",
                    "-parserType",
                    type,
                    "-data",
                    data,
                    "-folds",
                    3,
                    "-cutoff",
                    1)
                .out())
        .contains("F-Measure: 1.0");
  }

  @Test
  void rankedTreesComeWithTheirScores() {
    train("-lang", "en");
    List<String> lines =
        Run.piped("Gulls see boats .\n", "Parser", "-k", 2, "-bs", 30, "-ap", 0.999, model)
            .out()
            .lines()
            .toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("0 -").endsWith(" " + GULLS);
    assertThat(lines.get(1)).matches("1 -[0-9.]+ \\(TOP .*");
    assertThat(Run.piped("", "Parser", "-ap", 95, model).status()).isEqualTo(1);
  }

  @Test
  void aTokenizerModelCutsTheInput() throws IOException {
    train("-lang", "en");
    Path tokenizer = folder.resolve("tokens.bin");
    OfficialModels.load(TokenizerModel.class, "en").serialize(tokenizer);
    assertThat(Run.piped("Gulls see boats.\n", "Parser", "-tk", tokenizer, model).out())
        .isEqualTo(GULLS + "\n");
  }

  @Test
  void functionTagsAreLearntOnRequest() {
    train("-lang", "eng", "-fun", "true");
    assertThat(Run.piped("Gulls see boats .\n", "Parser", model).out())
        .contains("(NP-SBJ (NNS Gulls))");
  }

  @Test
  void otherLanguagesNeedTheirHeadRules() throws IOException {
    assertThat(train("-lang", "es").err()).contains("-headRules");
    Path rules = Files.writeString(folder.resolve("rules"), "3 S 1 VP\n9 VP 1 V.*\n");
    assertThat(train("-lang", "es", "-headRules", rules).err()).contains(rules + ": Line 2");
    train("-lang", "es", "-headRules", Files.writeString(rules, "3 S 1 VP\n3 VP 1 V.*\n"));
    assertThat(new ParserModel(model).getHeadRules()).isInstanceOf(AncoraSpanishHeadRules.class);
  }

  @Test
  void aTaggerOfAnotherTagSetGoesInWithAWarning() throws IOException {
    train("-lang", "en");
    Path tagger = folder.resolve("tags.bin");
    OfficialModels.load(POSModel.class, "en").serialize(tagger);
    assertThat(Run.tool("TaggerModelReplacer", model, tagger).err())
        .contains("Warning", "Wrote Parser model");
    assertThat(new ParserModel(model).getParserTaggerModel().getPosSequenceModel().getOutcomes())
        .contains("NOUN");
  }
}
