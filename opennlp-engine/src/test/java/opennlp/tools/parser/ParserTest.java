package opennlp.tools.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.engine.container.ModelContents;
import opennlp.testing.Invariants;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.testing.Trees;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final Map<ParserType, ParserModel> MODELS = new EnumMap<>(ParserType.class);

  @BeforeAll
  static void train() throws IOException {
    for (ParserType type : ParserType.values()) {
      MODELS.put(type, new ParserModel(Params.saved(Trees.model(type, ""))));
    }
  }

  private static String best(ParserModel model, String line) {
    StringBuffer tree = new StringBuffer();
    ParserTool.parseLine(line, ParserFactory.create(model), 1)[0].show(tree);
    return tree.toString();
  }

  private static List<String> randomLines(int count, int longest) {
    Random random = new Random(4);
    List<String> words =
        Trees.BANK.stream().flatMap(tree -> Stream.of(Trees.words(tree).split(" "))).toList();
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(longest), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" ")))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "CHUNKING, MAXENT",
    "TREEINSERT, MAXENT",
    "CHUNKING, MAXENT_QN",
    "TREEINSERT, MAXENT_QN"
  })
  void aParserGivesBackItsTrainingTrees(ParserType type, String algorithm) throws IOException {
    ParserModel model = Trees.model(type, "Algorithm=" + algorithm);
    for (String tree : Trees.BANK) {
      assertThat(best(model, Trees.words(tree))).isEqualTo(tree);
    }
    assertThat(model.getManifestProperty("factory")).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void everyTreeHasTheTokensInOrderAndKnowsItsParents(ParserType type) {
    Parser parser = ParserFactory.create(MODELS.get(type));
    for (String line : randomLines(100, 12)) {
      Parse[] trees = ParserTool.parseLine(line, parser, 4);
      assertThat(trees)
          .hasSizeBetween(1, 4)
          .isSortedAccordingTo(Comparator.comparing(Parse::getProb).reversed());
      assertThat(trees[0]).isEqualTo(ParserTool.parseLine(line, parser, 1)[0]);
      for (Parse tree : trees) {
        assertThat(tree.getTagNodes())
            .extracting(Parse::getCoveredText)
            .containsExactly(line.split(" "));
        for (Parse node : tree.nodes()) {
          assertThat(node.getChildren())
              .allMatch(
                  child -> child.getParent() == node && node.getSpan().contains(child.getSpan()));
          assertThat(node.getSpan().contains(node.getHead().getSpan())).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void threadsShareAParser(ParserType type) throws Exception {
    Parser shared = ParserFactory.create(MODELS.get(type));
    Invariants.assertSameOnThreads(
        randomLines(30, 10),
        line -> ParserTool.parseLine(line, shared, 1)[0].toStringPennTreebank(),
        line -> best(MODELS.get(type), line));
  }

  @Test
  void spansAreThoseOfTheCallersDocument() {
    String text = "Title\nGulls\n sleep. More.";
    Parse sentence = new Parse(text, new Span(6, 19), "INC", 0, 0);
    List<Span> tokens = List.of(new Span(6, 11), new Span(13, 18), new Span(18, 19));
    tokens.forEach(token -> sentence.insert(new Parse(text, token, "TK", 0, 0)));
    Parse tree = ParserFactory.create(MODELS.get(ParserType.CHUNKING)).parse(sentence);
    assertThat(tree.toStringPennTreebank()).isEqualTo(Trees.BANK.get(0));
    assertThat(tree.getTagNodes()).extracting(Parse::getSpan).isEqualTo(tokens);
    assertThat(tree.getChildren()[0].getHeadIndex()).isEqualTo(1);
    assertThat(sentence.getChildren()).extracting(Parse::getParent).containsOnly(sentence);
  }

  @ParameterizedTest
  @EnumSource
  void aSentencePastTheLimitGetsAFlatTree(ParserType type) {
    Parser parser = ParserFactory.create(MODELS.get(type));
    Parse flat = ParserTool.parseLine("Gulls sleep ".repeat(8000), parser, 1)[0];
    assertThat(flat.getType()).isEqualTo("INC");
    assertThat(flat.getChildren()).hasSize(16_000).allMatch(Parse::isPosTag);
    Parse longest =
        ParserTool.parseLine(
            "A rope of wool ".repeat(AbstractBottomUpParser.MAX_TOKENS / 4), parser, 1)[0];
    assertThat(longest.getTagNodes()).hasSize(AbstractBottomUpParser.MAX_TOKENS);
    assertThat(longest.isFlat()).isFalse();
    assertThat(ParserTool.parseLine(" ", parser, 1)[0].getChildCount()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void oddTreesDoNotStopTraining(ParserType type) throws IOException {
    List<String> bank = new ArrayList<>(Trees.BANK);
    bank.addAll(
        List.of(
            "(TOP (. .) (. .))",
            "(TOP (UH Oh) (UH dear))",
            "(TOP (NP (NN fog)) (NP (NN rain)))",
            "(TOP (X (X (X x))))",
            "(TOP " + "(S (VP ".repeat(3000) + "(VB go)" + "))".repeat(3000) + ")",
            "(TOP (NP " + "(NN fog) ".repeat(1001) + "))"));
    ParserModel model =
        new ParserTraining(
                type,
                Trees.read(bank),
                opennlp.tools.parser.lang.en.HeadRules.standard(),
                Params.of("Iterations=30"))
            .model("en");
    assertThat(best(model, "The keeper lit the lamp .")).isEqualTo(Trees.BANK.get(1));
  }

  @Test
  void aPrefixedParameterOverridesAPlainOne() throws IOException {
    ParserModel model =
        Trees.model(ParserType.CHUNKING, "Iterations=7 check.Iterations=9 tagger.BeamSize=2");
    assertThat(model.getManifestProperty("build.Training-Iterations")).isEqualTo("7");
    assertThat(model.getManifestProperty("check.Training-Iterations")).isEqualTo("9");
    assertThat(model.getParserTaggerModel().getManifestProperty("BeamSize")).isEqualTo("2");
  }

  @ParameterizedTest
  @EnumSource
  void retrainingFollowsTheModelsTypeAndTheParameters(ParserType type) throws IOException {
    ParserModel model =
        MODELS
            .get(type)
            .retrainBuildModel(Trees.read(Trees.BANK), Params.of("Algorithm=MAXENT_QN"))
            .retrainCheckModel(Trees.read(Trees.BANK), Params.of("check.Algorithm=MAXENT_QN"));
    ParserModel saved = new ParserModel(Params.saved(model));
    assertThat(List.of(saved.getBuildModel(), saved.getCheckModel()))
        .allMatch(
            part -> ((AbstractModel) part).getModelType() == AbstractModel.ModelType.MaxentQn);
    assertThat(best(saved, "Gulls sleep .")).isEqualTo(Trees.BANK.get(0));
  }

  @Test
  void partsOfTheWrongKindAreRefused() {
    ParserModel model = MODELS.get(ParserType.CHUNKING);
    assertThatThrownBy(() -> model.updateBuildModel(model.getCheckModel()))
        .hasMessageContaining("outcomes of a CHUNKING parser");
    assertThatThrownBy(() -> new ParserModel(Params.saved(model.getParserTaggerModel())))
        .hasMessageContaining("a Parser model was expected");
    assertThatThrownBy(() -> new opennlp.tools.parser.treeinsert.Parser(model))
        .hasMessageContaining("ParserFactory");
    assertThatThrownBy(() -> ParserFactory.create(model, 20, 95)).hasMessageContaining("0.95");
  }

  @Test
  void theChunkerOfRelease15GetsTheParsersFeatures() throws IOException {
    ParserModel model = MODELS.get(ParserType.CHUNKING);
    InputStream old =
        ModelContents.withManifest(
            Params.saved(model.getParserChunkerModel()),
            Map.of(
                "OpenNLP-Version",
                "1.5.3",
                "factory",
                ChunkerFactory.class.getName(),
                "BeamSize",
                "1"));
    ParserModel loaded =
        new ParserModel(Params.saved(model.updateChunkerModel(new ChunkerModel(old))));
    assertThat(loaded.getParserChunkerModel().getManifestProperty("BeamSize")).isEqualTo("10");
    assertThat(
            new ChunkerME(loaded.getParserChunkerModel())
                .chunk(Texts.words("The keeper lit the lamp ."), Texts.words("DT NN VBD DT NN .")))
        .containsExactly("S-NP", "C-NP", "O", "S-NP", "C-NP", "O");
  }

  @Test
  void parsevalCountsEachReferencePhraseOnce() throws IOException {
    Parse predicted = Parse.parseParse("(ROOT (S (NP (NP (NNS Gulls))) (NP (VBP sleep)) (. .)))");
    ParserEvaluator evaluator =
        new ParserEvaluator(
            new Parser() {
              @Override
              public Parse[] parse(Parse tokens, int numParses) {
                return new Parse[] {predicted};
              }

              @Override
              public Parse parse(Parse tokens) {
                return predicted;
              }
            });
    evaluator.evaluate(Trees.read(Trees.BANK.subList(0, 1)));
    // S and one NP are right, of four predicted phrases and three in the reference.
    assertThat(evaluator.getFMeasure().getPrecisionScore()).isEqualTo(2.0 / 4);
    assertThat(evaluator.getFMeasure().getRecallScore()).isEqualTo(2.0 / 3);
  }

  @Test
  void crossValidationNeverTrainsOnItsTestTrees() throws IOException {
    List<String> bank = new ArrayList<>(Trees.BANK);
    bank.add("(TOP (ONLY (NP (NNS Gulls)) (VP (VBP row))))");
    ParserCrossValidator validator =
        new ParserCrossValidator(
            "en",
            Params.of(""),
            opennlp.tools.parser.lang.en.HeadRules.standard(),
            ParserType.CHUNKING);
    validator.evaluate(Trees.read(bank), 3);
    assertThat(validator.getFMeasure().getCorrectCount()).isPositive();
    assertThat(validator.getScores().getFMeasureByType().get("ONLY").getCorrectCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"chunking", "treeinsert"})
  void aModelOfFormatOneStillLoads(String type) throws IOException {
    ParserModel model =
        new ParserModel(getClass().getResource("/formats/parser-" + type + "-format-1.bin"));
    assertThat(best(model, Trees.words(Trees.BANK.get(2)))).isEqualTo(Trees.BANK.get(2));
  }
}
