package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.uima.dictionary.DictionaryResourceImpl;
import opennlp.uima.internal.Names;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisconfigurationTest {
  @ParameterizedTest
  @CsvSource({
    "sentdetect.SentenceDetector, SentenceType, opennlp.uima.Sentense, no such type",
    "sentdetect.SentenceDetector, ContainerType, uima.cas.Sofa, has no offsets",
    "sentdetect.SentenceDetector, ProbabilityFeature, porb, It has prob",
    "sentdetect.SentenceDetector, sentdetect.LineBreaks, SOME, BLANK_LINE",
    "tokenize.Tokenizer, SentenceType, Sentence, no such type",
    "tokenize.SimpleTokenizer, TokenType, Token, no such type",
    "postag.POSTagger, TokenType, Token, no such type",
    "postag.POSTagger, POSFeature, tag, 'It has pos, xpos, lemma'",
    "postag.POSTagger, ProbabilityFeature, pos, no Double feature",
    "postag.POSTagger, Language, fr, opennlp-models-pos-fr",
    "chunker.Chunker, Language, de, No chunks model is published",
    "lemmatizer.Lemmatizer, LemmaFeature, prob, no String feature",
    "langdetect.LanguageDetector, ProbabilityFeature, prob, It has none"
  })
  void aWrongValueNamesItsParameter(String annotator, String parameter, String value, String hint)
      throws Exception {
    Class<? extends AnalysisComponent> type =
        Class.forName("opennlp.uima." + annotator).asSubclass(AnalysisComponent.class);
    AnalysisEngineDescription description =
        createEngineDescription(type, "opennlp.uima." + parameter, value);

    assertThatThrownBy(() -> Fixtures.run(createEngine(description), "Dogs bark."))
        .hasStackTraceContaining("opennlp.uima." + parameter + " is \"" + value + "\"")
        .hasStackTraceContaining(hint);
  }

  @Test
  void aBeamMustHaveRoom() {
    assertThatThrownBy(
            () -> Pipelines.start(Pipelines.describe(Annotator.TAGS, POSTagger.PARAM_BEAM_SIZE, 0)))
        .cause()
        .hasMessageContaining(POSTagger.PARAM_BEAM_SIZE + " is \"0\"");
  }

  @Test
  void theLanguageDetectorRefusesAnotherKindOfResource() {
    assertThatThrownBy(
            () ->
                Pipelines.start(
                    Pipelines.describe(
                        Annotator.LANGUAGES,
                        Names.MODEL,
                        createSharedResourceDescription(
                            "lists/names.xml", DictionaryResourceImpl.class))))
        .cause()
        .hasMessageContainingAll("names.xml", "LanguageDetectorModelResourceImpl");
  }

  @Test
  void aLemmatizerWithoutATaggerSaysSo() {
    assertThatThrownBy(
            () ->
                Fixtures.run(
                    "Dogs bark.",
                    createEngineDescription(SentenceDetector.class),
                    createEngineDescription(Tokenizer.class),
                    createEngineDescription(Lemmatizer.class)))
        .hasMessageContainingAll("\"Dogs\"", "Run a tagger first", Lemmatizer.PARAM_POS_FEATURE);
  }

  @Test
  void aFileThatIsNoModelIsNamedAtStart(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("notes.bin"), "not a model");
    ExternalResourceDescription model =
        createSharedResourceDescription(file.toFile(), POSModelResourceImpl.class);

    assertThatThrownBy(() -> createEngine(POSTagger.class, POSTagger.RES_MODEL, model))
        .isInstanceOf(ResourceInitializationException.class)
        .hasMessageContaining("notes.bin");
  }
}
