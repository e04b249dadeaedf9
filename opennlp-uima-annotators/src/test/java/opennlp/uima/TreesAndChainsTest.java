package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.mark;
import static opennlp.uima.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.XPOSTagger;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ExternalResourceDescription;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreesAndChainsTest {
  private static final String PARSE = "opennlp.uima.Parse";
  private static final String MENTION = "opennlp.uima.Mention";

  @TempDir static Path folder;
  private static ExternalResourceDescription parser;
  private static ExternalResourceDescription coref;

  @BeforeAll
  static void train() throws Exception {
    parser = new TinyModels(folder).parser();
    coref = new TinyModels(folder).coref();
  }

  private static CAS parsed(Object... parameters) throws Exception {
    CAS cas = TinyModels.tokens();
    Fixtures.bound(Parser.class, parser, parameters).process(cas);
    return cas;
  }

  private static List<String> trees(CAS cas) {
    return cas.select(Parse.class)
        .filter(node -> "TOP".equals(node.getParseType()))
        .map(TreesAndChainsTest::brackets)
        .toList();
  }

  private static String brackets(Parse node) {
    return node.getParseType().equals("TK")
        ? node.getCoveredText()
        : IntStream.range(0, node.getChildren().size())
            .mapToObj(i -> brackets((Parse) node.getChildren(i)))
            .collect(Collectors.joining(" ", "(" + node.getParseType() + " ", ")"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachSentenceGetsOneTreeWithEveryNodeIndexed(boolean replace) throws Exception {
    CAS cas = parsed();
    Fixtures.bound(
            Parser.class,
            parser,
            Parser.PARAM_REMOVE_EXISTING,
            replace,
            Parser.PARAM_PROBABILITY_FEATURE,
            "prob")
        .process(cas);

    assertThat(trees(cas)).isEqualTo(TinyModels.TREES);
    // Five phrases in each tree, and a tag and a leaf for each of ten tokens.
    assertThat(texts(cas, PARSE)).hasSize(30).contains("saw the boats", "She left Oslo .");
    assertThat(labels(cas, PARSE + ":prob").stream().anyMatch(p -> !p.equals("0.0")))
        .isEqualTo(replace);
  }

  @Test
  void theSearchParametersReachTheParser() {
    assertThatThrownBy(() -> parsed(Parser.PARAM_BEAM_SIZE, 0))
        .hasStackTraceContaining(Parser.PARAM_BEAM_SIZE)
        .hasStackTraceContaining("beam size is 0");
    assertThatThrownBy(() -> parsed(Parser.PARAM_ADVANCE_PERCENTAGE, 95f))
        .hasStackTraceContaining("percentage is 95");
    assertThatThrownBy(() -> parsed(Parser.PARAM_CHILDREN_FEATURE, "prob"))
        .hasMessageContainingAll(Parser.PARAM_CHILDREN_FEATURE, "It has children");
  }

  @Test
  void chainsComeFromTreesAloneAndOnlyOnce() throws Exception {
    CAS cas = parsed();
    AnalysisEngine resolver = Fixtures.bound(Coreferencer.class, coref);

    resolver.process(cas);
    resolver.process(cas);

    assertThat(texts(cas, MENTION)).containsExactly("Ana Ruiz", "She");
    assertThat(labels(cas, MENTION + ":chain")).containsExactly("1", "1");
  }

  @Test
  void chainsComeFromTagsAndReplaceOthersOnRequest() throws Exception {
    CAS cas = TinyModels.tokens();
    Fixtures.bound(XPOSTagger.class, new TinyModels(folder).penn()).process(cas);
    mark(cas, MENTION, 9, 12);

    Fixtures.bound(Coreferencer.class, coref).process(cas);
    assertThat(texts(cas, MENTION)).containsExactly("saw");
    Fixtures.bound(Coreferencer.class, coref, Coreferencer.PARAM_REMOVE_EXISTING, true)
        .process(cas);
    assertThat(texts(cas, MENTION)).containsExactly("Ana Ruiz", "She");
  }

  @Test
  void withoutTreesATaggerIsAskedFor() {
    assertThatThrownBy(
            () ->
                Fixtures.bound(Coreferencer.class, coref, Coreferencer.PARAM_PARSE_TYPE, "")
                    .process(parsed()))
        .hasMessageContaining("Run a tagger first");
  }

  @Test
  void chunksThatCrossAreReportedUnlessChunksAreLeftOut() throws Exception {
    CAS cas = parsed();
    mark(cas, "opennlp.uima.Chunk", 0, 8, 4, 12);
    cas.select(Chunk.class).forEach(chunk -> chunk.setChunkType("NP"));

    assertThatThrownBy(() -> Fixtures.bound(Coreferencer.class, coref).process(cas))
        .hasMessageContainingAll("offset 0", "cross");
    Fixtures.bound(
            Coreferencer.class,
            coref,
            Coreferencer.PARAM_CHUNK_TYPE,
            "",
            Coreferencer.PARAM_NAME_TYPE_MAP,
            "")
        .process(cas);
    assertThat(texts(cas, MENTION)).hasSize(2);
  }
}
