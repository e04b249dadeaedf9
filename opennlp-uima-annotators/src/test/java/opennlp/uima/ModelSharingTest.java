package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import opennlp.tools.postag.POSModel;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.postag.POSModelResource;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.WhitespaceTokenizer;
import opennlp.uima.util.AbstractModelResource;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelSharingTest {
  private static final AtomicInteger LOADS = new AtomicInteger();

  @BeforeEach
  void forgetLoads() {
    LOADS.set(0);
  }

  @Test
  void eightAnnotatorsBoundToOneModelLoadItOnce(@TempDir Path folder) throws Exception {
    File file = Fixtures.copyOfficial(POSModel.class, "en", folder.resolve("pos.bin"));
    ExternalResourceDescription model =
        createSharedResourceDescription(file, CountingResource.class);
    AnalysisEngineDescription[] taggers = new AnalysisEngineDescription[8];
    for (int i = 0; i < taggers.length; i++) {
      taggers[i] = createEngineDescription(POSTagger.class, POSTagger.RES_MODEL, model);
    }

    createEngine(createEngineDescription(taggers));

    assertThat(LOADS).hasValue(1);
  }

  @Test
  void aPoolLoadsABoundModelOnce(@TempDir Path folder) throws Exception {

    File file = Fixtures.copyOfficial(POSModel.class, "en", folder.resolve("pos.bin"));

    UIMAFramework.produceAnalysisEngine(
        createEngineDescription(
            POSTagger.class,
            POSTagger.RES_MODEL,
            createSharedResourceDescription(file, CountingResource.class)),
        4,
        0);

    assertThat(LOADS).hasValue(1);
  }

  @Test
  void annotatorsWithoutABindingShareTheDefaultModelOfTheirResourceManager() throws Exception {
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();

    POSModel first = modelOfANewTagger(manager);

    assertThat(modelOfANewTagger(manager)).isSameAs(first);
    assertThat(modelOfANewTagger(UIMAFramework.newDefaultResourceManager())).isNotSameAs(first);
  }

  private static POSModel modelOfANewTagger(ResourceManager manager) throws Exception {
    AnalysisEngine tagger =
        UIMAFramework.produceAnalysisEngine(
            createEngineDescription(POSTagger.class), manager, null);
    assertThat(manager.getExternalResources()).singleElement().isInstanceOf(SharedModels.class);
    return SharedModels.get(ModelSlot.UPOS, "en", tagger.getUimaContext());
  }

  @Test
  void theLanguageChoosesTheOfficialModel() throws Exception {
    CAS cas =
        Fixtures.run(
            "Der Hund schläft im Garten",
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(WhitespaceTokenizer.class),
            createEngineDescription(POSTagger.class, POSTagger.PARAM_LANGUAGE, "de"));

    assertThat(labels(cas, "opennlp.uima.Token:pos")).startsWith("DET", "NOUN", "VERB");
  }

  /** A user's resource. */
  public static class CountingResource extends AbstractModelResource<POSModel>
      implements POSModelResource {
    @Override
    public POSModel getModel() {
      return model;
    }

    @Override
    protected POSModel loadModel(InputStream in) throws IOException {
      LOADS.incrementAndGet();
      return new POSModel(in);
    }
  }
}
