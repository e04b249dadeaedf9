package opennlp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.namefind.BioCodec;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSDictionary;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenContextGenerator;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each task learns a little data with each algorithm, and its saved model gives it back. */
class TrainersTest {
  private static final String[] DOGS = Texts.words("the dogs bark loudly .");
  private static final String[] CATS = Texts.words("a cat sleeps .");
  private static final String[] DOG_TAGS = Texts.words("D N V R P");
  private static final String[] CAT_TAGS = Texts.words("D N V P");

  /** Other features for the tokenizer: the character after the cut. */
  public static final class NextCharacter extends TokenizerFactory {
    @Override
    public TokenContextGenerator getContextGenerator() {
      return (chunk, index) -> new String[] {"next=" + chunk.charAt(index)};
    }
  }

  private static <T> ObjectStream<T> repeated(T one, T other) {
    return Params.once(IntStream.range(0, 20).mapToObj(i -> i % 2 == 0 ? one : other).toList());
  }

  static Stream<TrainingParameters> forEvents() {
    return Stream.of("MAXENT", "MAXENT_QN", "PERCEPTRON", "NAIVEBAYES")
        .map(algorithm -> Params.of("Algorithm=" + algorithm));
  }

  static Stream<TrainingParameters> forSequences() {
    return Stream.concat(forEvents(), Stream.of(Params.of("Algorithm=PERCEPTRON_SEQUENCE")));
  }

  @ParameterizedTest
  @MethodSource("forEvents")
  void sentences(TrainingParameters parameters) throws IOException {
    SentenceSample one =
        new SentenceSample("See no. 5 now; Go; ", new Span(0, 14), new Span(15, 18));
    SentenceDetectorFactory factory =
        new SentenceDetectorFactory("en", true, Texts.dictionary("etc;"), ".;".toCharArray());
    SentenceModel model =
        new SentenceModel(
            Params.saved(SentenceDetectorME.train("en", repeated(one, one), factory, parameters)));
    assertThat(new SentenceDetectorME(model).sentDetect("See no. 5 now; Go etc; Go;"))
        .containsExactly("See no. 5 now;", "Go etc; Go;");
  }

  @ParameterizedTest
  @MethodSource("forEvents")
  void tokensWithTheFeaturesOfASubclassedFactory(TrainingParameters parameters) throws IOException {
    TokenizerFactory factory =
        TokenizerFactory.create(
            NextCharacter.class.getName(),
            "en",
            null,
            true,
            Pattern.compile("[a-z]+|x,x", Pattern.CASE_INSENSITIVE));
    ObjectStream<TokenSample> samples =
        repeated(
            TokenSample.parse("go<SPLIT>, now", "<SPLIT>"),
            TokenSample.parse("no<SPLIT>,", "<SPLIT>"));
    TokenizerModel model =
        new TokenizerModel(Params.saved(TokenizerME.train(samples, factory, parameters)));
    assertThat(model.getFactory()).isInstanceOf(NextCharacter.class);
    assertThat(new TokenizerME(model).tokenize("so, X,X")).containsExactly("so", ",", "X,X");
  }

  @ParameterizedTest
  @MethodSource("forSequences")
  void tagsWithADictionary(TrainingParameters parameters) throws IOException {
    POSDictionary dictionary = new POSDictionary();
    dictionary.put("loudly", "N");
    POSModel trained =
        POSTaggerME.train(
            "en",
            repeated(new POSSample(DOGS, DOG_TAGS), new POSSample(CATS, CAT_TAGS)),
            parameters,
            new POSTaggerFactory());
    assertThat(new POSTaggerME(new POSModel(Params.saved(trained))).tag(DOGS)).isEqualTo(DOG_TAGS);
    POSModel limited =
        POSTaggerME.train(
            "en",
            repeated(new POSSample(DOGS, DOG_TAGS), new POSSample(CATS, CAT_TAGS)),
            parameters,
            new POSTaggerFactory(null, null, dictionary));
    assertThat(new POSTaggerME(new POSModel(Params.saved(limited))).tag(DOGS)[3]).isEqualTo("N");
  }

  @Test
  void aTagDictionaryIsFilledFromSamplesAndMustFitTheModel() throws IOException {
    POSDictionary dictionary = new POSDictionary(false);
    dictionary.put("run", "X");
    POSSample sample = new POSSample(Texts.words("Run run run 5 5 go"), Texts.words("V V N C C V"));
    POSTaggerME.populatePOSDictionary(Params.once(List.of(sample)), dictionary, 2);
    assertThat(dictionary).containsExactly("run");
    assertThat(dictionary.getTags("RUN")).containsExactly("X", "V");
    assertThatThrownBy(
            () ->
                POSTaggerME.train(
                    "en",
                    repeated(sample, sample),
                    Params.of(""),
                    new POSTaggerFactory(null, null, dictionary)))
        .hasMessageContaining("[X]");
  }

  @ParameterizedTest
  @MethodSource("forSequences")
  void lemmas(TrainingParameters parameters) throws IOException {
    String[] lemmas = Texts.words("the dog bark loud .");
    ObjectStream<LemmaSample> samples =
        repeated(
            new LemmaSample(DOGS, DOG_TAGS, lemmas),
            new LemmaSample(CATS, CAT_TAGS, Texts.words("a cat sleep .")));
    LemmatizerModel model =
        new LemmatizerModel(
            Params.saved(LemmatizerME.train("en", samples, parameters, new LemmatizerFactory())));
    assertThat(new LemmatizerME(model).lemmatize(DOGS, DOG_TAGS)).isEqualTo(lemmas);
  }

  @ParameterizedTest
  @MethodSource("forEvents")
  void languages(TrainingParameters parameters) throws IOException {
    ObjectStream<LanguageSample> samples =
        repeated(
            new LanguageSample(new Language("eng"), "the weather"),
            new LanguageSample(new Language("deu"), "schönes Glück"));
    LanguageDetectorModel model =
        new LanguageDetectorModel(
            Params.saved(
                LanguageDetectorME.train(samples, parameters, new LanguageDetectorFactory())));
    assertThat(new LanguageDetectorME(model).predictLanguage("schön").getLang()).isEqualTo("deu");
  }

  @ParameterizedTest
  @MethodSource("forSequences")
  void chunks(TrainingParameters parameters) throws IOException {
    ObjectStream<ChunkSample> samples =
        repeated(
            new ChunkSample(DOGS, DOG_TAGS, Texts.words("B-NP I-NP B-VP B-ADVP O")),
            new ChunkSample(CATS, CAT_TAGS, Texts.words("B-NP I-NP B-VP O")));
    ChunkerME chunker =
        new ChunkerME(
            new ChunkerModel(
                Params.saved(ChunkerME.train("en", samples, parameters, new ChunkerFactory()))));
    assertThat(chunker.chunkAsSpans(CATS, CAT_TAGS))
        .containsExactly(new Span(0, 2, "NP"), new Span(2, 3, "VP"));
    assertThat(chunker.topKSequences(CATS, CAT_TAGS))
        .hasSize(10)
        .isSorted()
        .startsWith(chunker.chunkWithProbs(CATS, CAT_TAGS));
  }

  @ParameterizedTest
  @MethodSource("forSequences")
  void namesInBothCodecs(TrainingParameters parameters) throws IOException {
    NameSample one =
        NameSample.parse(
            "<START:person> Ana Maria Ruiz <END> left <START:place> Oslo <END> .", true);
    for (SequenceCodec<String> codec : List.of(new BioCodec(), new BilouCodec())) {
      TokenNameFinderModel trained =
          NameFinderME.train(
              "en",
              null,
              repeated(one, NameSample.parse("it rains", true)),
              parameters,
              new TokenNameFinderFactory(null, null, codec));
      TokenNameFinderModel model = new TokenNameFinderModel(Params.saved(trained));
      assertThat(model.getSequenceCodec()).hasSameClassAs(codec);
      assertThat(new NameFinderME(model).find(one.getSentence())).isEqualTo(one.getNames());
    }
  }

  @ParameterizedTest
  @MethodSource("forEvents")
  void categoriesEvenOfAMillionWords(TrainingParameters parameters) throws IOException {
    ObjectStream<DocumentSample> samples =
        repeated(new DocumentSample("dog", DOGS), new DocumentSample("cat", CATS));
    DocumentCategorizerME categorizer =
        new DocumentCategorizerME(
            new DoccatModel(
                Params.saved(
                    DocumentCategorizerME.train("en", samples, parameters, new DoccatFactory()))));
    double[] probabilities = categorizer.categorize("a cat ".repeat(500_000));
    assertThat(categorizer.getBestCategory(probabilities)).isEqualTo("cat");
    assertThat(probabilities[0] + probabilities[1]).isCloseTo(1, within(1e-12));
    SortedMap<Double, Set<String>> sorted = categorizer.sortedScoreMap(DOGS);
    assertThat(sorted.get(sorted.lastKey())).containsExactly("dog");
  }

  @Test
  void aTokenOfSeventyThousandCharactersTrainsSavesAndLoads() throws IOException {
    String[] huge = {"é".repeat(70_000)};
    POSModel trained =
        POSTaggerME.train(
            "en",
            repeated(new POSSample(DOGS, DOG_TAGS), new POSSample(huge, new String[] {"X"})),
            Params.of(""),
            new POSTaggerFactory());
    assertThat(new POSTaggerME(new POSModel(Params.saved(trained))).tag(huge)).containsExactly("X");
  }

  @Test
  void theSameDataGivesTheSameFile() throws IOException {
    byte[][] files = new byte[2][];
    for (int i = 0; i < files.length; i++) {
      files[i] =
          Params.saved(
                  POSTaggerME.train(
                      "en",
                      repeated(new POSSample(DOGS, DOG_TAGS), new POSSample(CATS, CAT_TAGS)),
                      Params.of(""),
                      new POSTaggerFactory()))
              .readAllBytes();
    }
    assertThat(files[0]).isEqualTo(files[1]);
  }

  @Test
  void aModelOfFormatOneStillLoads() throws IOException {
    TokenNameFinderModel model =
        new TokenNameFinderModel(TrainersTest.class.getResource("/formats/names-format-1.bin"));
    assertThat(model.getManifestProperty("Suite-Format")).isEqualTo("1");
    assertThat(new NameFinderME(model).find(Texts.words("Ana Ruiz left Oslo .")))
        .containsExactly(new Span(0, 2, "person"), new Span(3, 4, "place"));
    assertThatThrownBy(() -> new POSModel(TinyModel.tags("a").set("Suite-Format", "2").stream()))
        .hasMessageContaining("later release");
  }
}
