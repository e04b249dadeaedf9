package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.benchmarks.calls.ParserCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.fixture.GumParser;
import opennlp.benchmarks.fixture.ToyTreebank;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Treebank;
import opennlp.tools.parser.Parse;
import org.junit.jupiter.api.Test;

/** The parser on GUM. Only the profile {@code corpora} runs it. */
class ParserCheck {
  private final Corpora corpora = RealText.corpora();

  @Test
  void thePeersChunkingModelGivesThePeersBestTrees() throws Exception {
    assertThat(
            agreement(
                "CHUNKING", Treebank.gum(corpora, "train", "open"), Treebank.gum(corpora, "test")))
        .isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void thePeersTreeInsertModelGivesThePeersBestTrees() throws Exception {
    // The peer's training fails on a tree without a phrase under its root, or without a word.
    List<String> training =
        Treebank.gum(corpora, "dev", "open").stream()
            .filter(
                tree -> {
                  Parse root = Parse.parseParse(tree);
                  return root.getChildCount() == 1
                      && !root.isFlat()
                      && root.getText().chars().anyMatch(Character::isLetter);
                })
            .toList();
    assertThat(agreement("TREEINSERT", training, Treebank.gum(corpora, "test", "open")))
        .isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void ourModelScoresAsThePeersDoes() throws Exception {
    double score =
        Treebank.score(
            new ByteArrayInputStream(GumParser.model(corpora)), Treebank.gum(corpora, "test"));
    System.out.println("parser F1: " + score);
    assertThat(score).isGreaterThanOrEqualTo(77.8);
  }

  /**
   * The share of the same trees, among those in which the peer has not lost, doubled or moved a
   * mark.
   */
  private static double agreement(String type, List<String> training, List<String> test)
      throws Exception {
    byte[] model =
        ParserCalls.train(type, "eng", Treebank.ourHeadRules(), 100, 5).by(Side.PEER, training);
    Call.Opened<String> ours = ParserCalls.brackets(model).open();
    Call.Opened<String> peers = ParserCalls.brackets(model).on(Side.PEER);
    int same = 0;
    int compared = 0;
    for (String gold : test) {
      String line = ToyTreebank.words(gold);
      String ourTree = (String) ours.apply(line).get(0).labels().get(0);
      String peerTree = (String) peers.apply(line).get(0).labels().get(0);
      if (leaves(ourTree).equals(leaves(peerTree))) {
        same += ourTree.equals(peerTree) ? 1 : 0;
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(test.size() * 8 / 10);
    System.out.println(
        type
            + " parser: the same tree for "
            + same
            + " of "
            + compared
            + " sentences; "
            + (test.size() - compared)
            + " left out");
    return (double) same / compared;
  }

  private static List<String> leaves(String tree) {
    return Pattern.compile("\\(\\S+ ([^() ]+)\\)")
        .matcher(tree)
        .results()
        .map(leaf -> leaf.group(1))
        .toList();
  }
}
