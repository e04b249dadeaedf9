package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.model.BaseModel;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.util.XMLInputSource;

/** Builds and reads CASes for the tests. */
final class Fixtures {
  static final String SENTENCE = "opennlp.uima.Sentence";
  static final String TOKEN = "opennlp.uima.Token";

  private Fixtures() {}

  static CAS run(AnalysisEngine engine, String text) throws UIMAException {
    CAS cas = engine.newCAS();
    cas.setDocumentText(text);
    engine.process(cas);
    return cas;
  }

  static CAS run(String text, AnalysisEngineDescription... steps) throws Exception {
    return run(Pipelines.start(createEngineDescription(steps)), text);
  }

  static AnalysisEngine bound(
      Class<? extends AnalysisComponent> annotator,
      ExternalResourceDescription model,
      Object... parameters)
      throws UIMAException {
    return createEngine(
        annotator,
        Stream.concat(Stream.of("opennlp.uima.ModelName", model), Stream.of(parameters)).toArray());
  }

  static AnalysisEngineDescription parse(Path descriptor) throws Exception {
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(new XMLInputSource(descriptor.toFile()));
  }

  static File copyOfficial(Class<? extends BaseModel> type, String language, Path file)
      throws IOException {
    try (InputStream in =
        OfficialModels.locate(type, language, type.getClassLoader()).openStream()) {
      Files.copy(in, file);
    }
    return file.toFile();
  }

  /** Adds an annotation for each pair of offsets. */
  static void mark(CAS cas, String type, int... offsets) {
    for (int i = 0; i < offsets.length; i += 2) {
      cas.addFsToIndexes(
          cas.createAnnotation(cas.getTypeSystem().getType(type), offsets[i], offsets[i + 1]));
    }
  }

  static List<String> texts(CAS cas, String type) {
    return cas.getAnnotationIndex(cas.getTypeSystem().getType(type)).stream()
        .map(AnnotationFS::getCoveredText)
        .toList();
  }

  /** Returns the values of a feature, given by its full name, in index order. */
  static List<String> labels(CAS cas, String featureName) {
    Feature feature = cas.getTypeSystem().getFeatureByFullName(featureName);
    return cas.getAnnotationIndex(feature.getDomain()).stream()
        .map(annotation -> annotation.getFeatureValueAsString(feature))
        .toList();
  }
}
