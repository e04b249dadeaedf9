package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorefToolsTest {
  private static final String DOCUMENT =
      """
      # newdoc
      # global.Entity = eid
      1 Ann NNP Entity=(1)
      2 saw VBD _
      3 her PRP$ Entity=(2(1)
      4 dog NN Entity=2)

      1 It PRP Entity=(2)
      2 bit VBD _
      3 a DT Entity=(3
      4 friend NN _
      5 of IN _
      6 Ann NNP Entity=(1)3)

      1 The DT Entity=(3
      2 friend NN Entity=3)
      3 left VBD _

      """
          .replaceAll("(?m)^([0-9]) (\\S+) (\\S+) ", "$1\t$2\t_\t_\t$3\t_\t_\t_\t_\t");
  private static final String TAGGED =
      """
      Ann_NNP saw_VBD her_PRP$ dog_NN
      It_PRP bit_VBD a_DT friend_NN of_IN Ann_NNP
      The_DT friend_NN left_VBD
      """;
  private static final String TREES =
      """
      (TOP (S (NP (NNP Ann)) (VP (VBD saw) (NP (PRP$ her) (NN dog)))))
      (TOP (S (NP (PRP It)) (VP (VBD bit) (NP (NP (DT a) (NN friend)) (PP (IN of) (NP (NNP Ann)))))))
      (TOP (S (NP (DT The) (NN friend)) (VP (VBD left))))
      """;
  private static final String TOKENS = TAGGED.replaceAll("_\\S+", "");

  @TempDir static Path folder;
  private static Path data;
  private static Path parser;
  private static Path model;

  @BeforeAll
  static void trainModels() throws IOException {
    data = Files.writeString(folder.resolve("coref.conllu"), DOCUMENT.repeat(20));
    parser = train("ParserTrainer", TREES);
    model = train("CoreferenceTrainer", DOCUMENT, "-parserModel", parser);
  }

  private static Path train(String tool, String samples, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve(tool + ".train"), samples.repeat(20));
    Path trained = folder.resolve(tool + ".bin");
    Run run =
        Run.tool(
            Stream.concat(
                    Stream.of(tool, "-lang", "en", "-data", file, "-model", trained),
                    Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return trained;
  }

  @Test
  void treesTagsAndPlainTokensAllGiveTheTrainersFormat() {
    assertThat(Run.piped(TREES, "Coreference", model).out()).isEqualTo(DOCUMENT);
    assertThat(Run.piped(TAGGED + "\n" + TAGGED, "Coreference", model).out())
        .isEqualTo(DOCUMENT + DOCUMENT);
    assertThat(Run.piped(TOKENS, "Coreference", "-parserModel", parser, model).out())
        .isEqualTo(DOCUMENT);
  }

  @Test
  void aTaggerAChunkerAndANameFinderStandInForTheParser() throws IOException {
    Path tagger = train("POSTaggerTrainer", TAGGED);
    Path chunker =
        train(
            "ChunkerTrainerME",
            "Ann NNP B-NP\nsaw VBD B-VP\nher PRP$ B-NP\ndog NN I-NP\n\nIt PRP B-NP\nbit VBD B-VP\na DT B-NP\nfriend NN I-NP\nof IN B-PP\nAnn NNP B-NP\n\n");
    Path names = train("TokenNameFinderTrainer", TOKENS.replace("Ann", "<START:person> Ann <END>"));

    assertThat(
            Run.piped(
                    TOKENS,
                    "Coreference",
                    "-posModel",
                    tagger,
                    "-chunkerModel",
                    chunker,
                    "-nameModel",
                    names,
                    model)
                .out())
        .isEqualTo(DOCUMENT);
  }

  @Test
  void aDocumentWithoutTagsIsSkippedWithAdvice() {
    Run run = Run.piped(TOKENS + "\n" + TAGGED, "Coreference", model);

    assertThat(run.out()).isEqualTo(DOCUMENT);
    assertThat(run.err()).contains("plain tokens with -parserModel or -posModel");
  }

  @Test
  void theEvaluatorPrintsEachMeasureAndTheWrongChains() throws IOException {
    Path other =
        Files.writeString(folder.resolve("other.conllu"), DOCUMENT.replace("Entity=(2)", "_"));
    Run run =
        Run.tool(
            "CoreferenceEvaluator.conllu",
            "-model",
            model,
            "-data",
            other,
            "-speakers",
            "false",
            "-misclassified",
            "true");

    // The model finds 4 links, of which this reference has 3.
    assertThat(run.out())
        .contains(
            "MUC: precision:  75.00%;  recall: 100.00%", "B-cubed", "CEAF-e", "Mean F1: 83.02%");
    assertThat(run.err()).contains("1:3 her dog | 2:1 It");
  }

  @Test
  void theCrossValidatorPoolsItsFolds() {
    assertThat(
            Run.tool("CoreferenceCrossValidator", "-lang", "en", "-data", data, "-folds", 2).out())
        .endsWith("Mean F1: 100.00%\n");
  }

  @Test
  void optionsAndDataThatCannotWorkAreRefused() throws IOException {
    Path untagged =
        Files.writeString(
            folder.resolve("untagged.conllu"),
            DOCUMENT.replaceAll("\t[A-Z$]+\t_\t_\t_", "\t_\t_\t_\t_"));

    assertThat(Run.tool("CoreferenceEvaluator", "-model", model, "-data", untagged).err())
        .contains("has no tags");
    assertThat(Run.tool("Coreference", "-parserModel", parser, "-posModel", parser, model).err())
        .contains("not both");
    assertThat(Run.tool("Coreference", parser).err()).contains("Coreference model");
    assertThat(
            Run.tool("CoreferenceCrossValidator", "-lang", "en", "-data", data, "-factory", "a.B")
                .err())
        .contains("Leave out -factory");
  }
}
