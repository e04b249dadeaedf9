package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.Span;
import opennlp.uima.doccat.DocumentCategorizerTrainer;
import opennlp.uima.namefind.NameFinderTrainer;
import opennlp.uima.postag.POSTaggerTrainer;
import opennlp.uima.reader.BratReader;
import opennlp.uima.reader.ConlluReader;
import opennlp.uima.reader.FolderLabel;
import opennlp.uima.reader.TextReader;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/uima-training.md. */
class TrainingExamplesTest {
  @TempDir Path folder;
  private String corpus;
  private String model;
  private String models;

  @BeforeEach
  void nameFiles() throws Exception {
    corpus = Lessons.corpus(folder.resolve("corpus")).toString();
    model = folder.resolve("model.bin").toString();
    models = folder.resolve("models").toString();
  }

  @Test
  void everyJavaExampleStandsInThisFile() throws Exception {
    Path source = Path.of("src/test/java/opennlp/uima/TrainingExamplesTest.java");

    assertThat(examples("java"))
        .hasSize(4)
        .allSatisfy(example -> assertThat(source).content().containsIgnoringWhitespaces(example));
  }

  private static List<String> examples(String language) throws Exception {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs/uima-training.md")))
        .results()
        .map(example -> example.group(1))
        .toList();
  }

  @Test
  void tagsFromConllu() throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(ConlluReader.class, ConlluReader.PARAM_SOURCE, corpus),
        createEngineDescription(
            POSTaggerTrainer.class,
            POSTaggerTrainer.PARAM_MODEL_NAME,
            model,
            POSTaggerTrainer.PARAM_ALGORITHM,
            "CRF"));

    assertTags(Path.of(model));
  }

  @Test
  void namesFromBrat() throws Exception {
    for (int i = 0; i < Lessons.COPIES; i++) {
      Files.writeString(Path.of(corpus, i + ".txt"), "We sail Fram.");
      Files.writeString(Path.of(corpus, i + ".ann"), "T1\tShip 8 12\tFram\n");
    }

    SimplePipeline.runPipeline(
        createReaderDescription(BratReader.class, BratReader.PARAM_SOURCE, corpus),
        createEngineDescription(SentenceDetector.class),
        createEngineDescription(Tokenizer.class),
        createEngineDescription(
            NameFinderTrainer.class, NameFinderTrainer.PARAM_MODEL_NAME, model));

    NameFinderME finder = new NameFinderME(new TokenNameFinderModel(Path.of(model)));
    assertThat(finder.find("We sail Fram .".split(" "))).containsExactly(new Span(2, 3, "Ship"));
  }

  @Test
  void everyLayer() throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(ConlluReader.class, ConlluReader.PARAM_SOURCE, corpus),
        createEngineDescription(
            "opennlp.uima.descriptors.OpenNlpTrainer", "opennlp.uima.ModelFolder", models));

    assertEveryModel();
  }

  @Test
  void categoriesFromFolders() throws Exception {
    for (String kind : List.of("owls", "trams")) {
      Path texts = Files.createDirectory(Path.of(corpus, kind));
      for (int i = 0; i < Lessons.COPIES; i++) {
        Files.writeString(texts.resolve(i + ".txt"), "I like " + kind);
      }
    }

    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE,
            corpus,
            TextReader.PARAM_FOLDER_LABEL,
            FolderLabel.CATEGORY),
        createEngineDescription(
            DocumentCategorizerTrainer.class, DocumentCategorizerTrainer.PARAM_MODEL_NAME, model));

    DocumentCategorizerME sorter = new DocumentCategorizerME(new DoccatModel(Path.of(model)));
    for (String kind : List.of("owls", "trams")) {
      assertThat(sorter.getBestCategory(sorter.categorize(new String[] {kind}))).isEqualTo(kind);
    }
  }

  @Test
  void cpe() throws Exception {
    String xml =
        examples("xml").get(0).replace("/data/corpus", corpus).replace("/data/models", models);
    Path file = Files.writeString(folder.resolve("cpe.xml"), xml);
    CollectionProcessingEngine cpe =
        UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser().parseCpeDescription(new XMLInputSource(file.toFile())));
    Ending ending = new Ending();
    cpe.addStatusCallbackListener(ending);

    cpe.process();

    assertThat(ending.outcome.get(2, TimeUnit.MINUTES)).isEqualTo("complete");
    assertEveryModel();
  }

  private void assertEveryModel() throws Exception {
    assertThat(Path.of(models).toFile().list()).hasSize(9).contains("parser.bin", "coref.bin");
    assertTags(Path.of(models, "pos.bin"));
  }

  private static void assertTags(Path file) throws Exception {
    assertThat(new POSTaggerME(new POSModel(file)).tag("She likes Oslo .".split(" ")))
        .containsExactly("PRON", "VERB", "PROPN", "PUNCT");
  }

  private static final class Ending implements StatusCallbackListener {
    final CompletableFuture<String> outcome = new CompletableFuture<>();

    @Override
    public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
      status.getExceptions().forEach(outcome::completeExceptionally);
    }

    @Override
    public void collectionProcessComplete() {
      outcome.complete("complete");
    }

    @Override
    public void aborted() {
      outcome.complete("aborted");
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}
