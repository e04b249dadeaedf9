package opennlp.uima.onnx;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.dl.Exports;
import opennlp.uima.Category;
import opennlp.uima.Name;
import opennlp.uima.Sentence;
import opennlp.uima.Token;
import opennlp.uima.internal.Failures;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.FloatArrayFS;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.testing.factory.TokenBuilder;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotatorsTest {
  @TempDir Path folder;

  /** Takes a sentence to a line, and spaces between tokens. */
  private static JCas document(String text) throws Exception {
    JCas cas = JCasFactory.createJCas();
    TokenBuilder.create(Token.class, Sentence.class).buildTokens(cas, text);
    return cas;
  }

  /** Runs the engine twice, which must add nothing, and destroys it. */
  private static JCas annotate(AnalysisEngine engine, String text) throws Exception {
    JCas cas = document(text);
    engine.process(cas);
    engine.process(cas);
    engine.destroy();
    return cas;
  }

  private static List<String> added(JCas cas) {
    return cas.select(Annotation.class)
        .filter(found -> !found.getType().getName().matches(".*(Token|Sentence|Annotation)"))
        .map(found -> found.getType().getShortName() + " " + found.getCoveredText())
        .toList();
  }

  @Test
  void theUsualLabelsGetTheSuitesTypes() throws Exception {
    Exports.names(folder);
    JCas cas =
        annotate(
            createEngine(OnnxNameFinder.class, ModelParameters.FOLDER, folder.toString()),
            "x x x Acme Inc x Ann Lee\nDutch Oslo");
    assertThat(added(cas))
        .containsExactly("Organization Acme Inc", "Person Ann Lee", "Name Dutch", "Location Oslo");
    assertThat(cas.select(Name.class).at(25, 30).single().getNameType()).isEqualTo("MISC");
  }

  @Test
  void aMapOfTypesTakesTheModelsOwnLabels() throws Exception {
    AnalysisEngine engine =
        createEngine(
            OnnxNameFinder.class,
            ModelParameters.FOLDER,
            Exports.names(folder).toString(),
            ModelParameters.WINDOW_SIZE,
            2,
            OnnxNameFinder.PARAM_NAME_TYPE_MAP,
            "ORG:opennlp.uima.Location");
    assertThat(added(annotate(engine, "Ann Acme Inc"))).containsExactly("Location Acme Inc");
  }

  @Test
  void aDocumentGetsOneCategoryAndABlankOneNone() throws Exception {
    AnalysisEngine engine =
        createEngine(
            OnnxDocumentCategorizer.class,
            ModelParameters.FOLDER,
            Exports.categories(folder).toString(),
            OnnxDocumentCategorizer.PARAM_PROBABILITY_FEATURE,
            "prob");
    JCas blank = JCasFactory.createText(" \n");
    engine.process(blank);
    assertThat(added(blank)).isEmpty();
    Category category = annotate(engine, "x\nGood").select(Category.class).single();
    assertThat(category.getCategory()).isEqualTo("praise");
    assertThat(category.getProb()).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void eachSentenceGetsOneVector() throws Exception {
    AnalysisEngine engine =
        createEngine(
            OnnxSentenceVectors.class,
            ModelParameters.FOLDER,
            Exports.vectors(folder).toString(),
            OnnxSentenceVectors.PARAM_POOLING,
            "max");
    JCas cas = annotate(engine, "x good\nbad");
    assertThat(added(cas)).containsExactly("Vector x good", "Vector bad");
    assertThat(
            cas.<Annotation>select(OnnxSentenceVectors.VECTOR)
                .map(found -> found.getFeatureValue(found.getType().getFeatureByBaseName("values")))
                .map(values -> ((FloatArrayFS) values).toArray()))
        .containsExactly(new float[] {9, 4}, new float[] {3, 8});
  }

  @Test
  void enginesShareAModelUntilTheLastIsDestroyed() throws Exception {
    var description =
        createEngineDescription(
            OnnxNameFinder.class, ModelParameters.FOLDER, Exports.names(folder).toString());
    ResourceManager shared = UIMAFramework.newDefaultResourceManager();
    AnalysisEngine first = UIMAFramework.produceAnalysisEngine(description, shared, null);
    Files.delete(folder.resolve("vocab.txt"));
    AnalysisEngine second = UIMAFramework.produceAnalysisEngine(description, shared, null);
    first.destroy();
    first.destroy();
    assertThat(added(annotate(second, "Bo"))).containsExactly("Person Bo");
    Throwable third =
        catchThrowable(() -> UIMAFramework.produceAnalysisEngine(description, shared, null));
    assertThat(Failures.explain(third)).contains(ModelParameters.FOLDER, "no tokenizer.json");
  }

  @Test
  void aResourceManagerThatIsDestroyedClosesItsModels() throws Exception {
    var description =
        createEngineDescription(
            OnnxNameFinder.class, ModelParameters.FOLDER, Exports.names(folder).toString());
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(description, manager, null);
    JCas cas = document("Bo");
    engine.process(cas);

    manager.destroy();

    assertThatThrownBy(() -> engine.process(cas)).hasStackTraceContaining("The model is closed.");
    engine.destroy();
  }

  @Test
  void aWrongPoolingIsNamed() {
    assertThatThrownBy(
            () ->
                createEngine(
                    OnnxSentenceVectors.class,
                    ModelParameters.FOLDER,
                    folder.toString(),
                    OnnxSentenceVectors.PARAM_POOLING,
                    "sum"))
        .hasStackTraceContaining("Give CLS, MEAN or MAX.");
  }
}
