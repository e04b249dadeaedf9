package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.mark;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import opennlp.tools.postag.POSModel;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.XPOSTagger;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkerTest {
  private static final String CHUNK = "opennlp.uima.Chunk";

  @TempDir Path folder;
  private TinyModels models;
  private CAS cas;

  @BeforeEach
  void tag() throws Exception {
    models = new TinyModels(folder);
    cas = TinyModels.tokens();
    createEngine(XPOSTagger.class, XPOSTagger.RES_MODEL, models.penn()).process(cas);
  }

  private AnalysisEngine chunker(Object... parameters) throws Exception {
    return Fixtures.bound(Chunker.class, models.chunks("MAXENT"), parameters);
  }

  @Test
  void pennTagsBesideUniversalOnesAreChunkedOnce() throws Exception {
    createEngine(POSTagger.class).process(cas);
    AnalysisEngine chunker = chunker(Chunker.PARAM_PROBABILITY_FEATURE, "prob");

    chunker.process(cas);
    chunker.process(cas);

    assertThat(labels(cas, Fixtures.TOKEN + ":pos")).startsWith("PROPN");
    assertThat(texts(cas, CHUNK))
        .containsExactly("Ana Ruiz", "saw", "the boats", "She", "left", "Oslo");
    assertThat(labels(cas, CHUNK + ":chunkType"))
        .containsExactly("NP", "VP", "NP", "NP", "VP", "NP");
    assertThat(labels(cas, CHUNK + ":prob")).map(Double::valueOf).allMatch(p -> p > 0.5 && p < 1);
  }

  @Test
  void noChunkCrossesASentence() throws Exception {
    cas.select(Sentence.class).asList().forEach(Sentence::removeFromIndexes);
    mark(cas, Fixtures.SENTENCE, 0, 3, 4, 24);

    chunker().process(cas);

    assertThat(texts(cas, CHUNK)).startsWith("Ana").doesNotContain("Ana Ruiz", "Oslo");
  }

  @Test
  void aDescriptorThatNamesNoSentenceTypeChunksTheWholeText() throws Exception {
    cas.select(Sentence.class).asList().forEach(Sentence::removeFromIndexes);
    AnalysisEngineDescription old =
        createEngineDescription(Chunker.class, Chunker.RES_MODEL, models.chunks("MAXENT"));
    AnalysisEngineMetaData metaData = old.getAnalysisEngineMetaData();
    metaData
        .getConfigurationParameterSettings()
        .setParameterValue(Chunker.PARAM_SENTENCE_TYPE, null);
    metaData
        .getConfigurationParameterDeclarations()
        .getConfigurationParameter(null, Chunker.PARAM_SENTENCE_TYPE)
        .setMandatory(false);

    createEngine(old).process(cas);

    assertThat(texts(cas, CHUNK)).contains("Ana Ruiz", "Oslo");
  }

  @ParameterizedTest
  @CsvSource({"false, 7", "true, 6"})
  void existingChunksAreRemovedOnRequest(boolean remove, int count) throws Exception {
    mark(cas, CHUNK, 0, 3);

    chunker(Chunker.PARAM_REMOVE_EXISTING, remove).process(cas);

    assertThat(texts(cas, CHUNK)).hasSize(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT", "PERCEPTRON", "CRF"})
  void aPennChunkerAfterAUniversalTaggerNamesBothModels(String algorithm) throws Exception {
    File universal = Fixtures.copyOfficial(POSModel.class, "en", folder.resolve("universal.bin"));
    AnalysisEngineDescription tagger =
        createEngineDescription(
            POSTagger.class,
            POSTagger.RES_MODEL,
            createSharedResourceDescription(universal, POSModelResourceImpl.class));
    AnalysisEngineDescription chunker =
        createEngineDescription(Chunker.class, Chunker.RES_MODEL, models.chunks(algorithm));

    assertThatThrownBy(() -> SimplePipeline.runPipeline(TinyModels.tokens(), tagger, chunker))
        .hasMessageContainingAll(
            "chunks.bin reads Penn Treebank tags", "universal tag PROPN", "universal.bin");
  }

  @Test
  void aUniversalLemmatizerRefusesPennTags() {
    assertThatThrownBy(
            () -> createEngine(Lemmatizer.class, Lemmatizer.PARAM_POS_FEATURE, "xpos").process(cas))
        .hasMessageContainingAll(
            "lemmas", "reads universal tags", "xpos has the Penn Treebank tag NNP");
  }
}
