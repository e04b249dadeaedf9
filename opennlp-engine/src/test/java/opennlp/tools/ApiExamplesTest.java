package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.testing.Texts.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import opennlp.testing.Texts;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetector;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.ml.model.Event;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.ml.model.GenericModelWriter;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.perceptron.PerceptronTrainer;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.namefind.TokenNameFinderCrossValidator;
import opennlp.tools.namefind.TokenNameFinderEvaluationMonitor;
import opennlp.tools.namefind.TokenNameFinderEvaluator;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.FMeasure;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.featuregen.BigramNameFeatureGenerator;
import opennlp.tools.util.featuregen.BrownCluster;
import opennlp.tools.util.featuregen.BrownTokenFeatureGenerator;
import opennlp.tools.util.featuregen.CachedFeatureGenerator;
import opennlp.tools.util.featuregen.FeatureGeneratorAdapter;
import opennlp.tools.util.featuregen.OutcomePriorFeatureGenerator;
import opennlp.tools.util.featuregen.PreviousMapFeatureGenerator;
import opennlp.tools.util.featuregen.SentenceFeatureGenerator;
import opennlp.tools.util.featuregen.TokenClassFeatureGenerator;
import opennlp.tools.util.featuregen.TokenFeatureGenerator;
import opennlp.tools.util.featuregen.WindowFeatureGenerator;
import opennlp.tools.util.model.BaseModel;
import opennlp.tools.util.model.ModelUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The calls that the OpenNLP manual shows for each component, with its types and default settings:
 * train from a file, save to a stream, load from a stream, and run. The detokenizer has its own
 * test, and the lemmatizer's trainer one beside the command line, whose steps it uses.
 */
class ApiExamplesTest {
  private static final String NAMES =
      """
      <START:person> Ana Ruiz <END> feeds the owls .
      The owls know <START:person> Bo Lund <END> well .
      """;

  @TempDir Path folder;

  /** A file that has the text often enough for the default cutoff. */
  private ObjectStream<String> corpus(String text) throws IOException {
    File file = Files.writeString(folder.resolve("corpus.txt"), (text + "\n").repeat(10)).toFile();
    InputStreamFactory in = new MarkableFileInputStreamFactory(file);
    return new PlainTextByLineStream(in, UTF_8);
  }

  private InputStream saved(BaseModel model) throws IOException {
    File file = folder.resolve("model.bin").toFile();
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file))) {
      model.serialize(out);
    }
    return new ByteArrayInputStream(Files.readAllBytes(file.toPath()));
  }

  private static void assertProbabilities(double[] probabilities, int count) {
    assertThat(Arrays.stream(probabilities).boxed())
        .hasSize(count)
        .allMatch(p -> p > 0.5 && p <= 1);
  }

  @Test
  void languageDetector() throws IOException {
    TrainingParameters parameters = ModelUtil.createDefaultTrainingParameters();
    parameters.put(TrainingParameters.ALGORITHM_PARAM, PerceptronTrainer.PERCEPTRON_VALUE);
    parameters.put(TrainingParameters.CUTOFF_PARAM, 0);
    File file = folder.resolve("languages.bin").toFile();
    try (ObjectStream<LanguageSample> samples =
        new LanguageDetectorSampleStream(
            corpus("eng\twhere the owls sleep\nfin\tmissä pöllöt nukkuvat"))) {
      LanguageDetectorME.train(samples, parameters, new LanguageDetectorFactory()).serialize(file);
    }
    try (InputStream in = new FileInputStream(file)) {
      LanguageDetector detector = new LanguageDetectorME(new LanguageDetectorModel(in));
      Language best = detector.predictLanguage("pöllöt nukkuvat");
      assertThat(best.getLang()).isEqualTo("fin");
      assertThat(best.getConfidence()).isBetween(0.5, 1.0);
      assertThat(detector.predictLanguages("the owls sleep"))
          .extracting(Language::getLang)
          .containsExactly("eng", "fin");
    }
  }

  @Test
  void sentenceDetector() throws IOException {
    SentenceModel model;
    try (ObjectStream<SentenceSample> samples =
        new SentenceSampleStream(corpus("Owls hunt.\nDr. Ek naps.\n"))) {
      model =
          SentenceDetectorME.train(
              "eng",
              samples,
              new SentenceDetectorFactory("eng", true, null, null),
              TrainingParameters.defaultParams());
    }
    SentenceDetectorME detector = new SentenceDetectorME(new SentenceModel(saved(model)));
    String text = "  Owls hunt. Dr. Ek naps. ";
    assertThat(detector.sentDetect(text)).containsExactly("Owls hunt.", "Dr. Ek naps.");
    Span[] spans = detector.sentPosDetect(text);
    assertThat(spans).containsExactly(new Span(2, 12), new Span(13, 25));
    assertThat(spans[0].getCoveredText(text)).hasToString("Owls hunt.");
  }

  @Test
  void tokenizers() throws IOException {
    TokenizerModel model;
    try (ObjectStream<TokenSample> samples = new TokenSampleStream(corpus("Dr. Ek naps<SPLIT>."))) {
      model =
          TokenizerME.train(
              samples,
              TokenizerFactory.create(null, "eng", null, true, null),
              TrainingParameters.defaultParams());
    }
    TokenizerME learnt = new TokenizerME(new TokenizerModel(saved(model)));
    Tokenizer tokenizer = learnt;
    String text = "Dr. Ek naps.";
    assertThat(tokenizer.tokenize(text)).containsExactly("Dr.", "Ek", "naps", ".");
    assertProbabilities(learnt.getTokenProbabilities(), 4);
    assertThat(tokenizer.tokenizePos(text)[2]).isEqualTo(new Span(7, 11));
    assertThat(WhitespaceTokenizer.INSTANCE.tokenize(text)).containsExactly("Dr.", "Ek", "naps.");
    assertThat(SimpleTokenizer.INSTANCE.tokenize(text))
        .containsExactly("Dr", ".", "Ek", "naps", ".");
  }

  @Test
  void nameFinderAndItsEvaluator() throws IOException {
    TokenNameFinderModel model;
    try (ObjectStream<NameSample> samples = new NameSampleDataStream(corpus(NAMES))) {
      model =
          NameFinderME.train(
              "eng",
              "person",
              samples,
              TrainingParameters.defaultParams(),
              new TokenNameFinderFactory());
    }
    NameFinderME finder = new NameFinderME(new TokenNameFinderModel(saved(model)));
    String[][][] documents = {
      {words("Ana Ruiz feeds the owls .")}, {words("The owls know Bo Lund well .")}
    };
    List<Span> names = new ArrayList<>();
    for (String[][] document : documents) {
      for (String[] sentence : document) {
        Collections.addAll(names, finder.find(sentence));
      }
      finder.clearAdaptiveData();
    }
    assertThat(names).containsExactly(new Span(0, 2, "person"), new Span(3, 5, "person"));

    TokenNameFinderEvaluator evaluator = new TokenNameFinderEvaluator(new NameFinderME(model));
    try (ObjectStream<NameSample> samples = new NameSampleDataStream(corpus(NAMES))) {
      evaluator.evaluate(samples);
    }
    FMeasure result = evaluator.getFMeasure();
    assertThat(result).hasToString("Precision: 1.0\nRecall: 1.0\nF-Measure: 1.0");
  }

  @Test
  void nameFinderCrossValidator() throws IOException {
    TokenNameFinderCrossValidator validator =
        new TokenNameFinderCrossValidator(
            "eng",
            null,
            TrainingParameters.defaultParams(),
            null,
            (TokenNameFinderEvaluationMonitor) null);
    try (ObjectStream<NameSample> samples = new NameSampleDataStream(corpus(NAMES))) {
      validator.evaluate(samples, 10);
    }
    assertThat(validator.getFMeasure().getCorrectCount()).isEqualTo(20);
  }

  /** A generator of the user's own. */
  static final class Length extends FeatureGeneratorAdapter {
    @Override
    public void createFeatures(
        List<String> features, String[] tokens, int index, String[] outcomes) {
      features.add("length=" + tokens[index].length());
    }
  }

  /** Features that are put together in code. */
  public static final class OwnFeatures extends TokenNameFinderFactory {
    @Override
    public AdaptiveFeatureGenerator createFeatureGenerators() {
      try {
        return new CachedFeatureGenerator(
            new AdaptiveFeatureGenerator[] {
              new Length(),
              new BrownTokenFeatureGenerator(new BrownCluster(Texts.stream("0110\tAna\t9"))),
              new SentenceFeatureGenerator(true, false),
              new BigramNameFeatureGenerator(),
              new PreviousMapFeatureGenerator(),
              new OutcomePriorFeatureGenerator(),
              new WindowFeatureGenerator(new TokenClassFeatureGenerator(true), 1, 1),
              new WindowFeatureGenerator(new TokenFeatureGenerator(), 1, 2)
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void nameFinderWithFeaturesFromCode() throws IOException {
    try (ObjectStream<NameSample> samples = new NameSampleDataStream(corpus(NAMES))) {
      TokenNameFinderModel model =
          new TokenNameFinderModel(
              saved(
                  NameFinderME.train(
                      "eng",
                      null,
                      samples,
                      TrainingParameters.defaultParams(),
                      new OwnFeatures())));
      assertThat(model.getFactory()).isInstanceOf(OwnFeatures.class);
      assertThat(new NameFinderME(model).find(words("Ana Ruiz feeds the owls .")))
          .containsExactly(new Span(0, 2, "person"));
    }
  }

  @Test
  void documentCategorizer() throws IOException {
    DoccatModel model;
    try (ObjectStream<DocumentSample> samples =
        new DocumentSampleStream(corpus("bird owls hunt mice\ncar vans honk"))) {
      model =
          DocumentCategorizerME.train(
              "eng", samples, TrainingParameters.defaultParams(), new DoccatFactory());
    }
    DocumentCategorizerME categorizer = new DocumentCategorizerME(new DoccatModel(saved(model)));
    double[] outcomes = categorizer.categorize("old vans honk");
    assertThat(categorizer.getBestCategory(outcomes)).isEqualTo("car");
    assertThat(new DocumentSample("car", " vans\thonk"))
        .isEqualTo(new DocumentSample("car", words("vans honk")));
  }

  @Test
  void taggerAndDictionaryLemmatizer() throws IOException {
    POSModel model;
    try (ObjectStream<POSSample> samples =
        new WordTagSampleStream(corpus("Owls_NNS saw_VBD mice_NNS ._."))) {
      model =
          POSTaggerME.train(
              "eng", samples, TrainingParameters.defaultParams(), new POSTaggerFactory());
    }
    POSTaggerME tagger = new POSTaggerME(new POSModel(saved(model)));
    String[] sentence = words("Owls saw mice .");
    String[] tags = tagger.tag(sentence);
    assertThat(tags).containsExactly("NNS", "VBD", "NNS", ".");
    assertProbabilities(tagger.probs(), 4);
    Sequence[] best = tagger.topKSequences(sentence);
    assertThat(best).hasSize(3);
    assertThat(best[0].getOutcomes()).containsExactly(tags);
    assertProbabilities(best[0].getProbs(), 4);

    InputStream dictionary = Texts.stream("owls\tNNS\towl\nsaw\tVBD\tsee#saw\nmice\tNNS\tmouse\n");
    assertThat(new DictionaryLemmatizer(dictionary).lemmatize(sentence, tags))
        .containsExactly("owl", "see", "mouse", "O");
  }

  @Test
  void chunker() throws IOException {
    ChunkerModel model;
    try (ObjectStream<ChunkSample> samples =
        new ChunkSampleStream(corpus("An DT B-NP\nowl NN I-NP\nnaps VBZ B-VP\n"))) {
      model =
          ChunkerME.train("eng", samples, TrainingParameters.defaultParams(), new ChunkerFactory());
    }
    ChunkerME chunker = new ChunkerME(new ChunkerModel(saved(model)));
    String[] sentence = words("An owl naps");
    String[] tags = words("DT NN VBZ");
    assertThat(chunker.chunk(sentence, tags)).containsExactly("B-NP", "I-NP", "B-VP");
    assertProbabilities(chunker.probs(), 3);
    Sequence[] best = chunker.topKSequences(sentence, tags);
    assertThat(best[0].getOutcomes()).containsExactly("B-NP", "I-NP", "B-VP");
    assertProbabilities(best[0].getProbs(), 3);
  }

  @Test
  void maximumEntropyOnEventsOfOnesOwn() throws IOException {
    List<Event> events =
        List.of(
            new Event("tall", words("height adult"), new float[] {1.9f, 1}),
            new Event("short", words("height child"), new float[] {1.1f, 1}));
    TrainingParameters parameters = TrainingParameters.defaultParams();
    parameters.put("Cutoff", 0);
    MaxentModel trained =
        TrainerFactory.getEventTrainer(parameters, null)
            .train(new CollectionObjectStream<>(events));
    File file = folder.resolve("heights.bin.gz").toFile();
    new GenericModelWriter((AbstractModel) trained, file).persist();
    MaxentModel model = new GenericModelReader(file).getModel();
    assertThat(model.getBestOutcome(model.eval(words("child")))).isEqualTo("short");
  }
}
