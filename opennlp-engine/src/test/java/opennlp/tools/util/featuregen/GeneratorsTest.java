package opennlp.tools.util.featuregen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import opennlp.tools.util.model.POSModelSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  private static final String[] TOKENS = Texts.words("in New York A-1b");

  /** A user's factory, with a parameter. */
  public static final class LengthFactory
      extends GeneratorFactory.AbstractXmlFeatureGeneratorFactory {
    @Override
    public AdaptiveFeatureGenerator create() throws InvalidFormatException {
      String name = getStr("name");
      return (features, tokens, index, outcomes) -> features.add(name + tokens[index].length());
    }
  }

  /** A user's generator for the classic syntax. */
  public static final class Constant extends CustomFeatureGenerator {
    private String feature;

    @Override
    public void init(Map<String, String> attributes, FeatureGeneratorResourceProvider resources) {
      feature = attributes.get("feature");
    }

    @Override
    public void createFeatures(
        List<String> features, String[] tokens, int index, String[] outcomes) {
      features.add(feature);
    }
  }

  private static Map<String, Object> resources() throws IOException {
    return Map.of(
        "brown",
            new BrownCluster(Texts.stream("0110100\tYork\t9\r\n1110\tNew\t6\r\n0000\tin\t5\r\n")),
        "w2v", new WordClusterDictionary(Texts.stream("\uFEFFyork 17\nnew 3 0.5 \n")),
        "places", Texts.dictionary("new york"),
        "tagger", new POSModel(TinyModel.tags("X", "NNP").weigh("wc=ic", 0, 1).stream()));
  }

  private static List<String> features(AdaptiveFeatureGenerator generator, int index) {
    List<String> features = new ArrayList<>();
    generator.createFeatures(features, TOKENS, index, Texts.words("a b c d"));
    return features;
  }

  private static AdaptiveFeatureGenerator generator(String xml) throws IOException {
    return GeneratorFactory.create(Texts.stream(xml), resources()::get);
  }

  private static String current(String factory, String content) {
    return "<generator class='opennlp.tools.util.featuregen."
        + factory
        + "FeatureGeneratorFactory'>"
        + content
        + "</generator>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <charngram min='2' max='3'/>                | 2 | ng=yo ng=or ng=rk ng=yor ng=ork
      <tokenpattern/>                             | 3 | stn=4 pt2=scother pt3=scothernum st=a pt2=othernum pt3=othernumlc pt2=numlc st=b pta=scothernumlc
      <tokenpattern/>                             | 2 | st=york
      <dictionary dict='places'/>                 | 2 | :w=dic :w=dic=York
      <dictionary dict='places' prefix='loc'/>    | 1 | loc:w=dic loc:w=dic=New
      <brownclustertoken dict='brown'/>           | 2 | browncluster=0110 browncluster=011010 browncluster=0110100
      <brownclustertokenclass dict='brown'/>      | 1 | c,browncluster=ic,1110
      <brownclusterbigram dict='brown'/>          | 1 | browncluster,nbrowncluster=1110,0110
      <brownclusterbigram dict='brown'/>          | 2 | pbrowncluster,browncluster=1110,0110
      <wordcluster dict='w2v' lowerCase='true'/>  | 1 | w2v3
      <tokenpos model='tagger'/>                  | 2 | pos=NNP
      <bigram/>                                   | 1 | pw,w=in,New pwc,wc=lc,ic w,nw=New,York wc,nc=ic,ic
      <trigram/>                                  | 2 | ppw,pw,w=in,New,York ppwc,pwc,wc=lc,ic,ic
      <postagger/>                                | 2 | t=b t2=a,b
      <docbegin/>                                 | 0 | D=begin
      <sentence/>                                 | 3 | S=end
      <cache><prefix length='2'/><token/></cache> | 2 | pre=Y pre=Yo
      <window prevLength='1' nextLength='0'><generators><definition/><token/></generators></window> | 2 | def w=york p1def p1w=new
      """)
  void eachGeneratorHasItsFeaturesInBothSyntaxes(String classic, int index, String expected)
      throws IOException {
    String xml = "<generators>" + classic + "</generators>";
    String upgraded = new String(GeneratorFactory.toCurrentSyntax(xml.getBytes(UTF_8)), UTF_8);
    assertThat(upgraded).contains("<featureGenerators");
    assertThat(features(generator(xml), index)).containsExactly(Texts.words(expected));
    assertThat(features(generator(upgraded), index)).containsExactly(Texts.words(expected));
  }

  @Test
  void aTokenPatternCutsInsideAGraphemeClusterAsModelsExpect() {
    List<String> features = new ArrayList<>();
    new TokenPatternFeatureGenerator()
        .createFeatures(features, new String[] {"x\uD83D\uDE00"}, 0, null);
    assertThat(features).contains("stn=3", "st=x");
  }

  @Test
  void theAggregatedFactoryRepeatsAllButItsFirstChild() throws IOException {
    String xml =
        "<featureGenerators>"
            + current(
                "Aggregated",
                current("Definition", "") + current("Token", "") + current("PreviousMap", ""))
            + "</featureGenerators>";
    assertThat(features(generator(xml), 2))
        .containsExactly("def", "w=york", "pd=null", "w=york", "pd=null");
  }

  @Test
  void adaptiveDataLastsUntilItIsCleared() {
    AdaptiveFeatureGenerator generator =
        new CachedFeatureGenerator(
            new PreviousMapFeatureGenerator(),
            new PreviousTwoMapFeatureGenerator(),
            new DocumentBeginFeatureGenerator());
    assertThat(features(generator, 0)).containsExactly("pd=null", "D=begin");
    generator.updateAdaptiveData(Texts.words("New in New"), Texts.words("x y z"));
    assertThat(features(generator, 0)).containsExactly("pd=y");
    assertThat(features(generator, 1)).containsExactly("pd=z", "ppd=z,y");
    generator.clearAdaptiveData();
    assertThat(features(generator, 0)).containsExactly("pd=null", "D=begin");
  }

  @Test
  void usersGeneratorsAndAllResourcesComeBackFromASavedModel() throws IOException {
    String withFactory =
        "<featureGenerators><generator class='"
            + LengthFactory.class.getName()
            + "'><str name='name'>len</str></generator></featureGenerators>";
    String withResources =
        "<generators><custom class='"
            + Constant.class.getName()
            + "' feature='k'/><brownclustertoken dict='brown'/>"
            + "<wordcluster dict='w2v' lowerCase='true'/><dictionary dict='places' prefix='loc'/><tokenpos model='tagger'/></generators>";
    Map<String, String> expected =
        Map.of(
            withFactory,
            "len3",
            withResources,
            "k browncluster=1110 w2v3 loc:w=dic loc:w=dic=New pos=NNP");
    for (String xml : expected.keySet()) {
      NameSample sample = new NameSample(TOKENS, new Span[] {new Span(1, 3)}, true);
      TokenNameFinderModel trained =
          NameFinderME.train(
              "en",
              "place",
              Params.once(List.of(sample)),
              Params.of(""),
              new TokenNameFinderFactory(xml.getBytes(UTF_8), resources(), null));
      TokenNameFinderModel model = new TokenNameFinderModel(Params.saved(trained));
      assertThat(features(model.getFactory().createFeatureGenerators(), 1))
          .containsExactly(Texts.words(expected.get(xml)));
      assertThat(new NameFinderME(model).find(TOKENS)).containsExactly(new Span(1, 3, "place"));
    }
    assertThat(GeneratorFactory.extractArtifactSerializerMappings(Texts.stream(withResources)))
        .containsOnlyKeys("brown", "w2v", "places", "tagger");
  }

  @ParameterizedTest
  @ValueSource(strings = {"loc:w=dic", ":w=dic"})
  void aModelOfThePeerGetsTheDictionaryPrefixThatItWasTrainedWith(String feature)
      throws IOException {
    TinyModel model =
        new TinyModel("NameFinderME", "nameFinder.model", "other", "x-start")
            .with(
                "generator.featuregen",
                "<featureGenerators>"
                    + current(
                        "Dictionary",
                        "<str name='dict'>d.dictionary</str><str name='prefix'>loc</str>")
                    + "</featureGenerators>")
            .with("d.dictionary", "<dictionary><entry><token>York</token></entry></dictionary>")
            .weigh(feature, 0, 1);
    assertThat(new NameFinderME(new TokenNameFinderModel(model.stream())).find(TOKENS))
        .containsExactly(new Span(2, 3, "x"));
  }

  @Test
  void aTaggerOfRelease15InAnotherModelHasABeamOfTen() throws IOException {
    POSModel nested =
        new POSModelSerializer()
            .create(TinyModel.tags("a", "b", "c", "d").set("OpenNLP-Version", "1.5.0").stream());
    assertThat(new POSTaggerME(nested).topKSequences(TOKENS)).hasSize(10);
  }

  @Test
  void faultsNameTheirLineAndRemedy() {
    assertThatThrownBy(() -> generator("<generators>\n<dictionary dict='none'/></generators>"))
        .hasMessageContainingAll("line 2", "\"none\" is missing");
    assertThatThrownBy(() -> generator("<window prevLength='2'><token/></window>"))
        .hasMessageContaining("needs the parameter nextLength");
    assertThatThrownBy(
            () -> generator("<window prevLength='2000000000' nextLength='0'><token/></window>"))
        .hasMessageContaining("the limit is");
    assertThatThrownBy(
            () ->
                generator(
                    "<featureGenerators>"
                        + current("Prefix", "<str name='length'>2</str>")
                        + "</featureGenerators>"))
        .hasMessageContaining("must be <int>");
    assertThatThrownBy(
            () ->
                generator(
                    "<featureGenerators><generator class='java.lang.Thread'/></featureGenerators>"))
        .hasMessageContaining("but it is none");
    assertThatThrownBy(() -> new BrownCluster(Texts.stream("0110 York 9")))
        .hasMessageContainingAll(":1:", "tabs");
  }
}
