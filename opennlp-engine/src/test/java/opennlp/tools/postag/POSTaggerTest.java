package opennlp.tools.postag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import opennlp.engine.hash.WordSet;
import opennlp.testing.Invariants;
import opennlp.testing.Official;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class POSTaggerTest {
  private static final String[] DOGS = Texts.words("The Dogs bark .");

  /** Hands our features over as strings, as a user's generator would. */
  public static final class ByStrings extends POSTaggerFactory {
    @Override
    public POSContextGenerator getPOSContextGenerator(int cacheSize) {
      return super.getPOSContextGenerator(cacheSize)::getContext;
    }
  }

  /** The first token prefers A a little, but only after B is the second one certain. */
  private static TinyModel gardenPath() {
    return TinyModel.tags("A", "B").weigh("w=x", 0.1, 0).weigh("t=B", 0, 9);
  }

  private static POSTaggerME tagger(TinyModel model) throws IOException {
    return new POSTaggerME(new POSModel(model.stream()));
  }

  @Test
  void tagsWithTheOfficialModel() {
    POSTaggerME tagger = new POSTaggerME(Official.TAGS);
    String[] sentence = Texts.words("The dog is in the garden .");
    assertThat(tagger.tag(sentence))
        .containsExactly("DET", "NOUN", "AUX", "ADP", "DET", "NOUN", "PUNCT");
    assertThat(tagger.probs()).containsExactly(tagger.tagWithProbs(sentence).getProbs());
    assertThat(tagger.topKSequences(sentence))
        .hasSize(3)
        .isSorted()
        .startsWith(tagger.tagWithProbs(sentence));
    assertThat(tagger.tag(new String[0])).isEmpty();
  }

  @Test
  void writesTheDefaultFeatures() {
    assertThat(
            new POSTaggerFactory()
                .getPOSContextGenerator()
                .getContext(1, DOGS, Texts.words("DET"), null))
        .containsExactly(
            Texts.words(
                "def suf=s suf=gs suf=ogs suf=Dogs pre=D pre=Do pre=Dog pre=Dogs w=dogs p1w=the n1w=bark n2w=. p1S=begin wc=ic w&c=dogs,ic t=DET"));
  }

  @Test
  void writesTheFeaturesOfOldModels() {
    assertThat(
            TagFeatures.legacy(WordSet.EMPTY)
                .getContext(2, Texts.words("The a B-2 ."), Texts.words("D N"), null))
        .containsExactlyInAnyOrder(
            Texts.words(
                "default w=B-2 suf=2 suf=-2 suf=B-2 suf=B-2 pre=B pre=B- pre=B-2 pre=B-2 h c d p=a t=N pp=The t2=D,N n=. nn=*SE*"));
    assertThat(
            TagFeatures.legacy(WordSet.of(Texts.dictionary("go")))
                .getContext(0, Texts.words("go"), new String[0], null))
        .containsExactlyInAnyOrder("default", "w=go", "p=*SB*", "n=*SE*");
  }

  @Test
  void cachedFeaturesDecodeGreedilyAndOthersWithTheBeam() throws IOException {
    String[] sentence = Texts.words("x y");
    assertThat(tagger(gardenPath()).tag(sentence)).containsExactly("A", "A");
    assertThat(tagger(gardenPath().set("OpenNLP-Version", "1.5.0")).tag(sentence))
        .containsExactly("B", "B");
    assertThat(
            tagger(
                    gardenPath()
                        .with(
                            "generator.featuregen",
                            "<generators><token/><postagger/></generators>"))
                .tag(sentence))
        .containsExactly("B", "B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5.0", "2.5.0"})
  void theTagDictionaryLimitsListedWords(String version) throws IOException {
    String dictionary =
        "<dictionary case_sensitive='false'><entry tags='E'><token>X</token></entry><entry tags='Gone'><token>y</token></entry></dictionary>";
    TinyModel model =
        TinyModel.tags("A", "B", "C", "D", "E")
            .set("OpenNLP-Version", version)
            .with("tags.tagdict", dictionary);
    assertThat(
            tagger(model.weigh("w=x", 4, 3, 2, 1, 0).weigh("w=y", 0, 1, 0, 0, 0))
                .tag(Texts.words("x y z")))
        .containsExactly("E", "B", "A");
  }

  @Test
  void compiledScoresAreThoseOfTheFeatureStrings() throws IOException {
    String descriptor =
        "<generators><window prevLength='2' nextLength='1'><generators><postagger/><sentence/><suffix/>"
            + "<window prevLength='1' nextLength='2'><generators><tokenclass/><sentence/></generators></window></generators></window><postagger/></generators>";
    TinyModel model = TinyModel.tags("A", "B", "C").with("generator.featuregen", descriptor);
    POSContextGenerator features =
        new POSModel(model.stream()).getFactory().getPOSContextGenerator();
    List<String[]> sentences =
        Texts.odd(200).stream().map(SimpleTokenizer.INSTANCE::tokenize).toList();
    Random random = new Random(5);
    for (String[] tokens : sentences) {
      for (int i = 0; i < tokens.length; i++) {
        String[] tags =
            random.ints(i, 'A', 'D').mapToObj(Character::toString).toArray(String[]::new);
        Stream.of(features.getContext(i, tokens, tags, null))
            .forEach(name -> model.weigh(name, random.doubles(3).toArray()));
      }
    }
    POSTaggerME compiled = tagger(model);
    POSTaggerME plain = tagger(model.set("factory", ByStrings.class.getName()));
    for (String[] tokens : sentences) {
      assertThat(compiled.tag(tokens)).isEqualTo(plain.tag(tokens));
      assertThat(compiled.probs()).containsExactly(plain.probs(), within(1e-6));
    }
  }

  @Test
  void tagsAreTranslatedOnlyOnRequest() throws IOException {
    POSModel penn =
        new POSModel(
            TinyModel.tags("NNS", "VBP", "``")
                .weigh("w=bark", 0, 1, 0)
                .weigh("w=.", 0, 0, 1)
                .stream());
    assertThat(new POSTaggerME(penn).tag(DOGS)).containsExactly("NNS", "NNS", "VBP", "``");
    POSTaggerME universal = new POSTaggerME(penn, POSTagFormat.UD);
    assertThat(universal.tag(DOGS)).containsExactly("NOUN", "NOUN", "VERB", "?");
    assertThat(universal.getOrderedTags(List.of("bark"), List.of(), 0))
        .containsExactly("VERB", "NOUN", "?");
    assertThat(new POSTaggerME(Official.TAGS, POSTagFormat.PENN).tag(Texts.words("the dog")))
        .containsExactly("DT", "NN");
  }

  @Test
  void aRefilledArrayIsANewSentence() throws IOException {
    POSTaggerME tagger = tagger(TinyModel.tags("A", "B").weigh("w=y", 0, Math.log(3)));
    String[] sentence = {"x"};
    assertThat(tagger.tag(sentence)).containsExactly("A");
    sentence[0] = "y";
    assertThat(tagger.probs()).containsExactly(new double[] {0.5}, within(1e-6));
    assertThat(tagger.tag(sentence)).containsExactly("B");
  }

  @Test
  void aSentenceOfSixteenThousandTokens() throws IOException {
    String[] sentence = Texts.words("x y ".repeat(8000).strip());
    assertThat(tagger(gardenPath().set("OpenNLP-Version", "1.5.0")).tag(sentence))
        .hasSize(16_000)
        .containsOnly("B");
    assertThat(new POSTaggerME(Official.TAGS).topKSequences(sentence)[0].getOutcomes())
        .hasSize(16_000);
  }

  @Test
  void threadsShareATaggerWhileItsCachesFill() throws Exception {
    POSTaggerME shared = new POSTaggerME(Official.load(POSModel.class));
    Invariants.assertSameOnThreads(
        Texts.odd(2000).stream().map(WhitespaceTokenizer.INSTANCE::tokenize).toList(),
        shared::tagWithProbs,
        new POSTaggerME(Official.TAGS)::tagWithProbs);
  }
}
