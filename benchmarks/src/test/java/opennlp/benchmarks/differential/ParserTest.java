package opennlp.benchmarks.differential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.ParserCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.compare.Trainer;
import opennlp.benchmarks.fixture.ToyTreebank;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Treebank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final List<String> TRAINING = ToyTreebank.trees(1, 200);

  private static final List<String> LINES =
      Stream.concat(
              ToyTreebank.trees(2, 60).stream().map(ToyTreebank::words),
              Stream.of(
                  "gulls",
                  ".",
                  ", .",
                  "the boat",
                  "the boat .",
                  "well .",
                  "`` gulls '' .",
                  "near near near",
                  "she saw(it)",
                  "Quite unknown words here !"))
          .toList();

  private static final Map<String, byte[]> MODELS = new HashMap<>();

  private static byte[] trainedBy(Side side, String type) throws Exception {
    if (!MODELS.containsKey(side + type)) {
      MODELS.put(
          side + type,
          ParserCalls.train(type, "eng", Treebank.ourHeadRules(), 30, 2).by(side, TRAINING));
    }
    return MODELS.get(side + type);
  }

  @ParameterizedTest
  @CsvSource({"PEER, 20, 0.95", "PEER, 3, 0.8", "OURS, 20, 0.95"})
  void chunkingModelsOfEitherSideGiveTheSameFiveTreesOnBoth(
      Side trainer, int beamSize, double advance) throws Exception {
    Comparison.of(
            "chunking parser by " + trainer,
            ParserCalls.parse(trainedBy(trainer, "CHUNKING"), 5, beamSize, advance))
        .assertSameOn(LINES);
  }

  @ParameterizedTest
  @CsvSource({"PEER, 20, 0.95", "PEER, 3, 0.8", "OURS, 20, 0.95"})
  void treeInsertModelsOfEitherSideGiveTheSameTreeOnBoth(Side trainer, int beamSize, double advance)
      throws Exception {
    Comparison.of(
            "tree-insert parser by " + trainer,
            ParserCalls.parse(trainedBy(trainer, "TREEINSERT"), 1, beamSize, advance))
        .assertSameOn(LINES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CHUNKING", "TREEINSERT"})
  void weTrainWhatThePeerTrains(String type) throws Exception {
    Comparison.of("trained " + type, ParserCalls.parse(trainedBy(Side.OURS, type), 1, 20, 0.95))
        .against(Side.PEER, ParserCalls.parse(trainedBy(Side.PEER, type), 1, 20, 0.95))
        .assertSameOn(LINES);
  }

  @Test
  void spanishRulesFindThePeersHeads() throws Exception {
    List<String> trees =
        TRAINING.stream()
            .map(
                tree ->
                    tree.replace("(NP ", "(SN ")
                        .replace("(NN ", "(NCMS000 ")
                        .replace("(JJ ", "(AQ0MS0 "))
            .toList();
    Trainer<String> training =
        ParserCalls.train("CHUNKING", "spa", "4 S 1 V. SN\n3 VP 1 VB.*\n3 PP 0 SN\n", 30, 2);
    Comparison.of("Spanish heads", ParserCalls.parse(training.by(Side.OURS, trees), 1, 20, 0.95))
        .against(Side.PEER, ParserCalls.parse(training.by(Side.PEER, trees), 1, 20, 0.95))
        .assertSameOn(LINES);
  }

  @Test
  void treesReadAndPrintAsInThePeer() throws Exception {
    List<String> trees = new ArrayList<>(TRAINING);
    trees.addAll(
        List.of(
            "(TOP (S (NP-SBJ-1 (-NONE- *)) (VP=2 (VB go))))",
            "(ROOT (NP (NNS Gulls) ))",
            "(S (NP (NNS Gulls) )(VP (VBD left)))"));
    Comparison.of("brackets", ParserCalls.readAndShow()).assertSameOn(trees);
  }
}
