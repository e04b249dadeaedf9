package opennlp.uima;

import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.uima.internal.Names;
import opennlp.uima.reader.ConlluReader;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.ResourceCreationSpecifier;

/** Annotated documents to train on, and what starts a trainer from its descriptor. */
final class Lessons {
  static final Path OWLS = Path.of("src/test/resources/training/owls.conllu");
  static final String TEXT = "Dr. Ana Ruiz feeds owls. She likes Oslo. Oslo has trams.";
  static final String GERMAN = "Züge fahren pünktlich durch München";

  /** More than any usual cutoff. */
  static final int COPIES = 8;

  private static List<CAS> documents;

  private Lessons() {}

  /** An English document with every layer, and a German one with only a category. */
  static List<CAS> documents() throws Exception {
    if (documents == null) {
      CAS english = CasFactory.createCas();
      createReader(ConlluReader.class, ConlluReader.PARAM_SOURCE, OWLS.toString()).getNext(english);
      documents =
          List.of(
              label(english, "en", "birds"), label(CasFactory.createText(GERMAN), "de", "trains"));
    }
    return documents;
  }

  private static CAS label(CAS cas, String language, String category) {
    cas.setDocumentLanguage(language);
    AnnotationFS label =
        cas.createAnnotation(
            cas.getTypeSystem().getType(Names.CATEGORY), 0, cas.getDocumentText().length());
    label.setStringValue(label.getType().getFeatureByBaseName("category"), category);
    cas.addFsToIndexes(label);
    return cas;
  }

  /** Writes copies of the English document into a new folder. */
  static Path corpus(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("owls.conllu"), Files.readString(OWLS).repeat(COPIES));
    return folder;
  }

  /** Takes parameter names, without their common prefix, and values in turn. */
  static <T extends ResourceCreationSpecifier> T set(T description, Object... settings) {
    for (int i = 0; i < settings.length; i += 2) {
      description
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue("opennlp.uima." + settings[i], settings[i + 1]);
    }
    return description;
  }

  static AnalysisEngineDescription describe(String descriptor, Path folder, Object... settings)
      throws Exception {
    AnalysisEngineDescription trainer =
        Fixtures.parse(Descriptors.FOLDER.resolve(descriptor + ".xml"));
    return set(set(trainer, "ModelFolder", folder.toString()), settings);
  }

  static AnalysisEngine start(String descriptor, Path folder, Object... settings) throws Exception {
    return UIMAFramework.produceAnalysisEngine(describe(descriptor, folder, settings));
  }

  static void feed(AnalysisEngine trainer) throws Exception {
    for (int copy = 0; copy < COPIES; copy++) {
      for (CAS cas : documents()) {
        trainer.process(cas);
      }
    }
  }

  static Path train(Trainable task, Path folder, Object... settings) throws Exception {
    AnalysisEngine trainer = start(task.descriptor, folder, settings);
    feed(trainer);
    trainer.collectionProcessComplete();
    return folder.resolve(task.modelName());
  }

  /** Returns "text/label" for each annotation of the type that has the feature. */
  static List<String> labelled(CAS cas, String feature) {
    List<String> texts = Fixtures.texts(cas, feature.substring(0, feature.indexOf(':')));
    List<String> labels = Fixtures.labels(cas, feature);
    List<String> both = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      both.add(texts.get(i) + "/" + labels.get(i));
    }
    return both;
  }
}
