package opennlp.tools.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.testing.Params;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParseTest {
  private static final String GULLS = "(TOP (S (NP (NNS Gulls)) (VP (VBP sleep))) )";

  private static List<String> read(boolean functionTags, String text) throws IOException {
    List<String> trees = new ArrayList<>();
    try (ObjectStream<Parse> stream =
        new ParseSampleStream(Params.once(text.lines().toList()), functionTags)) {
      for (Parse tree = stream.read(); tree != null; tree = stream.read()) {
        trees.add(tree.toStringPennTreebank());
      }
    }
    return trees;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(TOP (S (NP (NNS Gulls) )(VP (VBP sleep) )))",
        "(ROOT (S (NP-SBJ (NNS Gulls)) (VP=2 (VBP sleep))))",
        "((S (NP (NNS Gulls)) (VP (VBP sleep))))",
        "*x* a notice *x*\n\n( (S\n\t(NP-SBJ-1\n (NNS  Gulls))\n\n(VP (VBP sleep) (S (NP (-NONE- *-1))))) )\n",
        "( (S (-NONE- *)))\n(S (NP (NNS Gulls)) (VP (VBP sleep)))"
      })
  void treesAreReadAsTreebanksShipThem(String text) throws IOException {
    assertThat(read(false, text)).containsExactly(GULLS);
    assertThat(read(false, text + (text.startsWith("*") ? "\n" : " ") + text))
        .containsExactly(GULLS, GULLS);
  }

  @Test
  void theFirstFunctionTagStaysOnRequest() throws IOException {
    assertThat(read(true, "(S (NP-SBJ-1 (-LRB- -LRB-)) (VP=2 (VB go)))"))
        .containsExactly("(TOP (S (NP-SBJ (-LRB- -LRB-)) (VP (VB go))) )");
  }

  @Test
  void parseParseKeepsTracesAndRoot() {
    Parse tree = Parse.parseParse("(ROOT (NP-SBJ (-NONE- *) (SYM -LCB-)))");
    assertThat(tree.toStringPennTreebank()).isEqualTo("(TOP (ROOT (NP (-NONE- *) (SYM -LCB-))) )");
    assertThat(tree.getText()).isEqualTo("* { ");
    assertThatThrownBy(() -> Parse.parseParse("(S (NN a)")).hasMessageContaining("not one tree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(TOP (NN a)|input:2: The tree that starts here is never closed",
        "(TOP (NN a)))|input:2: \")\" at column 13 closes no bracket",
        "(TOP (NNP New York))|input:2: \"York\" at column 15 has no tag",
        "(TOP (SYM :())|input:2: \"(\" at column 12 follows a word",
        "Gulls sleep|input:2: \"Gulls\" at column 1 is outside any tree"
      })
  void aFaultIsReportedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> read(false, GULLS + "\n" + line + "\n" + GULLS))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aVeryDeepTreeOverflowsNoStack() throws IOException {
    String deep = "(TOP " + "(S (VP ".repeat(50_000) + "(VB go)" + "))".repeat(50_000) + " )";
    Parse tree = Parse.parseParse(deep);
    tree.updateHeads(opennlp.tools.parser.lang.en.HeadRules.standard());
    assertThat(tree.getHead().getType()).isEqualTo("VB");
    assertThat(tree.toStringPennTreebank().equals(deep)).isTrue();
    assertThat(tree.equals(tree.copy())).isTrue();
  }

  @Test
  void insertedNodesFindTheirPlace() {
    Parse tree = Parse.createFromTokens(new String[] {"Old", "gulls", "sleep"});
    for (Span span :
        List.of(
            new Span(0, 3, "JJ"),
            new Span(10, 15, "VBP"),
            new Span(4, 9, "NNS"),
            new Span(0, 15, "S"),
            new Span(0, 9, "NP"))) {
      tree.insert(new Parse(tree.getText(), span, span.getType(), 1, 0));
    }
    assertThat(tree.toStringPennTreebank())
        .isEqualTo("(INC (S (NP (JJ Old) (NNS gulls)) (VBP sleep)))");
    Parse[] tags = tree.getTagNodes();
    assertThat(tags[0].getCommonParent(tags[1]).getType()).isEqualTo("NP");
    assertThat(tags[0].getCommonParent(tags[2]).getType()).isEqualTo("S");
    assertThatThrownBy(() -> tree.insert(new Parse(tree.getText(), new Span(4, 15), "VP", 1, 0)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
