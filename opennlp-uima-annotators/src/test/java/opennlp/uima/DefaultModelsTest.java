package opennlp.uima;

import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.cas.CAS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultModelsTest {
  @Test
  void everyAnnotatorRunsWithoutParameters() throws Exception {
    CAS cas =
        Fixtures.run(
            createEngine(
                createEngineDescription(
                    createEngineDescription(SentenceDetector.class),
                    createEngineDescription(Tokenizer.class),
                    createEngineDescription(POSTagger.class),
                    createEngineDescription(Chunker.class),
                    createEngineDescription(NameFinder.class),
                    createEngineDescription(Parser.class),
                    createEngineDescription(Coreferencer.class))),
            "Ana Ruiz bought a boat. She likes it.");

    assertThat(texts(cas, "opennlp.uima.Chunk"))
        .containsExactly("Ana Ruiz", "bought", "a boat", "She", "likes", "it");
    assertThat(texts(cas, "opennlp.uima.Person")).containsExactly("Ana Ruiz");
    assertThat(texts(cas, "opennlp.uima.Parse")).contains("bought a boat");
    assertThat(texts(cas, "opennlp.uima.Mention")).contains("Ana Ruiz", "She");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "eng", "en-GB"})
  void englishIsOursIfItIsThereAndElseOfficial(String language) throws IOException {
    assertThat(ModelSlot.UPOS.locate(language, getClass().getClassLoader()).toString())
        .endsWith("opennlp/models/en/upos.bin");

    try (URLClassLoader withoutOurs = new URLClassLoader(new URL[0], null)) {
      assertThat(ModelSlot.UPOS.locate(language, withoutOurs).toString())
          .contains("opennlp-en-ud-ewt-pos");
      assertThatThrownBy(() -> ModelSlot.CHUNKS.locate(language, withoutOurs))
          .hasMessageContainingAll("chunks.bin", "opennlp.suite:opennlp-models-en");
    }
  }
}
