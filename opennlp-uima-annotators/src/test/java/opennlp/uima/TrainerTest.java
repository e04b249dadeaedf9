package opennlp.uima;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.uima.internal.Names;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CasConsumer;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.CasCopier;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.impl.ProcessTrace_impl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What all trainers do, mostly shown on the tagger's. */
class TrainerTest {
  private static final String TAGGER = Trainable.POS.descriptor;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "POS, Algorithm, MAGIC, MAGIC",
    "TOKENS, Algorithm, PERCEPTRON_SEQUENCE, use PERCEPTRON",
    "COREF, Algorithm, CRF, use MAXENT",
    "POS, ModelName, absent/pos.bin, Its folder does not exist",
    "POS, TrainingParamsFile, absent.txt, opennlp.uima.TrainingParamsFile",
    "POS, TagDictionaryName, absent.xml, opennlp.uima.TagDictionaryName",
    "POS, AdditionalTrainingDataFile, absent.txt, opennlp.uima.AdditionalTrainingDataFile",
    "POS, SampleTraceFileEncoding, UTF-9, no such encoding",
    "NAMES, FeatureGeneratorFile, absent.xml, opennlp.uima.FeatureGeneratorFile",
    "CHUNKS, Factory, no.Such, no.Such",
    "SENTENCES, AbbreviationsFile, absent.xml, opennlp.uima.AbbreviationsFile",
    "PARSER, Language, de, opennlp.uima.parser.HeadRulesFile"
  })
  void aWrongSettingFailsBeforeTheFirstDocument(
      Trainable task, String parameter, String value, String message) {
    assertThatThrownBy(() -> Lessons.start(task.descriptor, folder, parameter, value))
        .hasStackTraceContaining(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void withNothingToLearnTheOldModelStays(Trainable task) throws Exception {
    Path model = Files.writeString(folder.resolve(task.modelName()), "old");
    AnalysisEngine trainer = Lessons.start(task.descriptor, folder);
    Fixtures.run(trainer, "Bare text.");

    assertThatThrownBy(trainer::collectionProcessComplete)
        .hasStackTraceContaining("There is nothing to train on");
    assertThat(model).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void theModelComesAtTheEndAndSamplesOutliveAFailedWrite() throws Exception {
    Path models = folder.resolve("models");
    AnalysisEngine trainer = Lessons.start(TAGGER, models);
    Lessons.feed(trainer);
    assertThat(models).isEmptyDirectory();
    Files.delete(models);
    assertThatThrownBy(trainer::collectionProcessComplete)
        .hasStackTraceContaining("Create it first");
    Files.createDirectory(models);

    trainer.collectionProcessComplete();
    trainer.collectionProcessComplete();

    assertThat(tag(models.resolve("pos.bin"), "owls")).isEqualTo("NOUN");
  }

  @Test
  void theEnginesOfAPoolTrainOneModel() throws Exception {
    AnalysisEngine pool =
        UIMAFramework.produceAnalysisEngine(
            Lessons.describe(TAGGER, folder, "SampleTraceFile", "trace"), 3, 0);
    Lessons.feed(pool);
    pool.collectionProcessComplete();

    assertThat(Files.readAllLines(folder.resolve("trace"))).hasSize(3 * Lessons.COPIES);
  }

  @Test
  void anotherViewIsLearnt() throws Exception {
    AggregateBuilder builder = new AggregateBuilder();
    builder.add(Lessons.describe(TAGGER, folder, "Cutoff", 0), CAS.NAME_DEFAULT_SOFA, "gold");
    AnalysisEngine trainer = builder.createAggregate();
    CAS cas = CasFactory.createText("Bare text.");
    CAS gold = Lessons.documents().get(0);
    new CasCopier(gold, cas).copyCasView(gold, cas.createView("gold"), true);

    trainer.process(cas);
    trainer.collectionProcessComplete();

    assertThat(tag(folder.resolve("pos.bin"), "owls")).isEqualTo("NOUN");
  }

  @Test
  void furtherSamplesFollowThoseOfTheCases() throws Exception {
    Path more = Files.writeString(folder.resolve("more"), "olé_INTJ\n".repeat(Lessons.COPIES));

    Path model =
        Lessons.train(
            Trainable.POS,
            folder,
            "AdditionalTrainingDataFile",
            more.toString(),
            "SampleTraceFile",
            "trace",
            "SampleTraceFileEncoding",
            "UTF-16");

    assertThat(Files.readAllLines(folder.resolve("trace"), UTF_16))
        .startsWith("Dr._PROPN Ana_PROPN Ruiz_PROPN feeds_VERB owls_NOUN ._PUNCT")
        .endsWith("olé_INTJ");
    assertThat(tag(model, "olé")).isEqualTo("INTJ");
  }

  @Test
  void ofOverlappingNamesTheLongerIsLearnt() throws Exception {
    AnalysisEngine trainer =
        Lessons.start(Trainable.NAMES.descriptor, folder, "Cutoff", 0, "SampleTraceFile", "trace");
    CAS cas = CasFactory.createText("Oslo Bank grew");
    Fixtures.mark(cas, Names.SENTENCE, 0, 14);
    Fixtures.mark(cas, Names.TOKEN, 0, 4, 5, 9, 10, 14);
    Fixtures.mark(cas, Names.LOCATION, 0, 4);
    Fixtures.mark(cas, Names.ORGANIZATION, 0, 9);

    trainer.process(cas);
    trainer.collectionProcessComplete();

    assertThat(folder.resolve("trace"))
        .content()
        .isEqualToIgnoringWhitespace("<START:organization> Oslo Bank <END> grew");
  }

  @Test
  void theAggregateLeavesOutWhatItCannotTrain() throws Exception {
    AnalysisEngine trainers =
        Lessons.start("OpenNlpTrainer", folder, "Language", "de", "Cutoff", 1);
    trainers.process(Lessons.documents().get(0));
    trainers.collectionProcessComplete();

    assertThat(folder.toFile().list())
        .contains("pos.bin", "coref.bin")
        .doesNotContain("parser.bin", "languages.bin", "categories.bin");
    assertThat(new POSModel(folder.resolve("pos.bin")).getLanguage()).isEqualTo("de");
  }

  @ParameterizedTest
  @CsvSource({
    "SENTENCES, Sentence:prob",
    "TOKENS, Token:prob",
    "POS, Token:pos",
    "CHUNKS, Chunk:chunkType",
    "NAMES, Name:prob",
    "CATEGORIES, Category:category"
  })
  void aConsumerDescriptorForApacheOpenNlpWritesToTheDataPath(Trainable task, String feature)
      throws Exception {
    String xml = Files.readString(Lessons.OWLS.resolveSibling("OldTrainer.xml"));
    Path file =
        Files.writeString(
            folder.resolve("Trainer.xml"), xml.replace("TRAINER", task.trainer.getName()));
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    manager.setDataPathElements(folder.toFile());
    CasConsumer consumer =
        UIMAFramework.produceCasConsumer(
            UIMAFramework.getXMLParser()
                .parseCasConsumerDescription(new XMLInputSource(file.toFile())),
            manager,
            null);
    for (int copy = 0; copy < Lessons.COPIES; copy++) {
      consumer.processCas(Lessons.documents().toArray(new CAS[0]));
    }
    consumer.collectionProcessComplete(new ProcessTrace_impl());

    CAS cas = CasFactory.createText(Lessons.TEXT);
    for (Trainable step : List.of(Trainable.SENTENCES, Trainable.TOKENS, Trainable.POS)) {
      if (step.compareTo(task) < 0) {
        step.annotator(Lessons.train(step, folder)).process(cas);
      }
    }
    task.annotator(folder.resolve("old.bin")).process(cas);
    // Those trainers learn names without a label.
    String gold = "opennlp.uima." + feature.replace("Name:", "Person:");
    assertThat(Lessons.labelled(cas, "opennlp.uima." + feature))
        .isNotEmpty()
        .isEqualTo(Lessons.labelled(Lessons.documents().get(0), gold));
  }

  private static String tag(Path model, String word) throws Exception {
    return new POSTaggerME(new POSModel(model)).tag(new String[] {word})[0];
  }
}
