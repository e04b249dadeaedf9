package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.testing.Invariants;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.testing.Trees;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.chunker.RichChunkerFactory;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserType;
import opennlp.tools.postag.POSDictionary;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.junit.jupiter.api.Test;

/** The CRF through each task's API. */
class CrfTest {
  private static final List<String> TAGGED =
      List.of(
          "the_DT keeper_NN can_MD fish_VB",
          "a_DT can_NN rusts_VBZ",
          "the_DT fish_NN swims_VBZ",
          "gulls_NNS do_VBP n't_RB row_VB",
          "they_PRP can_MD row_VB");

  private static POSModel tagger(POSTaggerFactory factory, String parameters) throws IOException {
    List<POSSample> samples = new ArrayList<>();
    for (String line : TAGGED) {
      samples.add(POSSample.parse(line));
    }
    return POSTaggerME.train(
        "en", Params.once(samples), Params.of(("Algorithm=CRF " + parameters).strip()), factory);
  }

  private static String tags(POSModel model, String text) {
    return String.join(" ", new POSTaggerME(model).tag(Texts.words(text)));
  }

  @Test
  void aTaggerGetsRichFeaturesAndRecordsHowItWasMade() throws IOException {
    POSModel model = new POSModel(Params.saved(tagger(new POSTaggerFactory(), "L2Cost=0.01")));
    assertThat(tags(model, "They do n’t fish")).isEqualTo("PRP VBP RB VB");
    assertThat(tags(model, "the can swims")).isEqualTo("DT NN VBZ");
    assertThat(new POSTaggerME(model).tag(new String[0])).isEmpty();
    assertThat(new String(model.<byte[]>getArtifact("generator.featuregen"), UTF_8))
        .contains("RichTag");
    assertThat(
            Stream.of("Suite-Format", "Training-Algorithm", "Training-L2Cost")
                .map(model::getManifestProperty))
        .containsExactly("1", "CRF", "0.01");
  }

  @Test
  void theSameDataGivesTheSameFile() throws IOException {
    assertThat(Params.saved(tagger(new POSTaggerFactory(), "Threads=1")))
        .hasSameContentAs(Params.saved(tagger(new POSTaggerFactory(), "Threads=4")));
  }

  @Test
  void theL1CostDropsWeightsAndTheL2CostShrinksThem() throws IOException {
    POSModel free = tagger(new POSTaggerFactory(), "L1Cost=0 L2Cost=0");
    assertThat(Params.saved(tagger(new POSTaggerFactory(), "L1Cost=0.3 L2Cost=0")).available())
        .isLessThan(Params.saved(free).available() / 2);
    String[] words = Texts.words("the fish swims");
    assertThat(
            new POSTaggerME(tagger(new POSTaggerFactory(), "L1Cost=0 L2Cost=5"))
                .tagWithProbs(words)
                .getScore())
        .isLessThan(new POSTaggerME(free).tagWithProbs(words).getScore() - 0.5);
  }

  @Test
  void aTagDictionaryBindsTheSearch() throws IOException {
    POSDictionary dictionary = new POSDictionary();
    dictionary.put("swims", "NNS");
    assertThat(tags(tagger(new POSTaggerFactory(null, null, dictionary), ""), "the fish swims"))
        .isEqualTo("DT NN NNS");
  }

  /** Sees nothing but the first word of the sentence. */
  public static final class FirstWord extends POSTaggerFactory {
    @Override
    public AdaptiveFeatureGenerator createFeatureGenerators() {
      return (features, tokens, index, outcomes) ->
          features.add(index == 0 ? tokens[0] : "later" + outcomes[index - 1]);
    }
  }

  @Test
  void transfersCarryWhatAUsersFeaturesCannotSee() throws IOException {
    POSModel model =
        new POSModel(Params.saved(tagger(new FirstWord(), "Iterations=200 Dropout=0")));
    assertThat(tags(model, "gulls x x x")).isEqualTo("NNS VBP RB VB");
    assertThat(tags(model, "a x x")).isEqualTo("DT NN VBZ");
  }

  @Test
  void threadsShareATagger() throws Exception {
    POSModel model = tagger(new POSTaggerFactory(), "");
    POSTaggerME shared = new POSTaggerME(model);
    List<String[]> sentences =
        TAGGED.stream().map(line -> Texts.words(line.replaceAll("_\\S+", ""))).toList();
    Invariants.assertSameOnThreads(
        sentences, shared::tagWithProbs, words -> new POSTaggerME(model).tagWithProbs(words));
  }

  @Test
  void namesGetTheBilouCodecAndMarginals() throws IOException {
    List<NameSample> samples = new ArrayList<>();
    for (String line :
        List.of(
            "<START:person> Ana Ruiz <END> left <START:place> Oslo <END> .",
            "We met <START:person> Bo Lund <END> today .",
            "It rains in <START:place> Bergen <END> .")) {
      samples.add(NameSample.parse(line, true));
    }
    TokenNameFinderModel model =
        new TokenNameFinderModel(
            Params.saved(
                NameFinderME.train(
                    "en",
                    null,
                    Params.once(samples),
                    Params.of("Algorithm=CRF"),
                    new TokenNameFinderFactory())));
    Span[] names = new NameFinderME(model).find(Texts.words("We met Ana Lund in Oslo ."));
    assertThat(model.getSequenceCodec()).isInstanceOf(BilouCodec.class);
    assertThat(names)
        .containsExactly(new Span(2, 4, "person"), new Span(5, 6, "place"))
        .allMatch(name -> name.getProb() > 0.3 && name.getProb() < 1);
  }

  @Test
  void aChunkerRanksItsSequences() throws IOException {
    List<ChunkSample> samples =
        List.of(
            new ChunkSample(
                Texts.words("the old gull sleeps"),
                Texts.words("DT JJ NN VBZ"),
                Texts.words("B-NP I-NP I-NP B-VP")),
            new ChunkSample(
                Texts.words("rain hits a boat"),
                Texts.words("NN VBZ DT NN"),
                Texts.words("B-NP B-VP B-NP I-NP")));
    ChunkerModel model =
        new ChunkerModel(
            Params.saved(
                ChunkerME.train(
                    "en", Params.once(samples), Params.of("Algorithm=CRF"), new ChunkerFactory())));
    Sequence[] top =
        new ChunkerME(model).topKSequences(Texts.words("a keeper rows"), Texts.words("DT NN VBZ"));
    assertThat(model.getFactory()).isInstanceOf(RichChunkerFactory.class);
    assertThat(top)
        .hasSize(10)
        .isSorted()
        .noneMatch(sequence -> sequence.getOutcomes().get(0).equals("I-NP"));
    assertThat(top[0].getOutcomes()).containsExactly("B-NP", "I-NP", "B-VP");
  }

  @Test
  void aCategorizerKnowsWordsByTheirParts() throws IOException {
    List<DocumentSample> samples =
        List.of(
            new DocumentSample("sea", "Sailing, rowing!"),
            new DocumentSample("land", "Walking, climbing!"));
    DocumentCategorizerME categorizer =
        new DocumentCategorizerME(
            new DoccatModel(
                Params.saved(
                    DocumentCategorizerME.train(
                        "en",
                        Params.once(samples),
                        Params.of("Algorithm=CRF"),
                        new DoccatFactory()))));
    assertThat(categorizer.getBestCategory(categorizer.categorize("SAILORS"))).isEqualTo("sea");
    assertThat(categorizer.getBestCategory(categorizer.categorize("climbers"))).isEqualTo("land");
  }

  @Test
  void aParserTrainsWithTheOneFlag() throws IOException {
    Parse tree =
        ParserTool.parseLine(
            "Gulls sleep .",
            ParserFactory.create(Trees.model(ParserType.CHUNKING, "Algorithm=CRF Iterations=60")),
            1)[0];
    assertThat(tree.toStringPennTreebank()).isEqualTo(Trees.BANK.get(0));
  }

  @Test
  void lemmasWithAFactoryOfTheUsersAreRefused() {
    assertThatThrownBy(
            () ->
                LemmatizerME.train(
                    "en",
                    Params.once(List.of()),
                    Params.of("Algorithm=CRF"),
                    new LemmatizerFactory() {}))
        .hasMessageContaining("MAXENT_QN");
  }

  @Test
  void aModelOfFormatOneStillLoads() throws IOException {
    assertThat(
            tags(
                new POSModel(getClass().getResource("/formats/crf-tags-format-1.bin")),
                "the can swims"))
        .isEqualTo("DT NN VBZ");
  }
}
