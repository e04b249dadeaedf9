package opennlp.uima;

import static opennlp.uima.Fixtures.SENTENCE;
import static opennlp.uima.Fixtures.TOKEN;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.mark;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.uima.internal.Layer;
import opennlp.uima.langdetect.LanguageDetector;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabellingTest {
  private static AnalysisEngineDescription defaultLayers() throws Exception {
    return Layer.aggregate(Layer.defaults("en"), "en");
  }

  @Test
  void tokensOutsideSentencesAreLeftAlone() throws Exception {
    CAS cas = CasFactory.createText("Title Dogs bark. End");
    mark(cas, TOKEN, 0, 5, 6, 10, 11, 15, 15, 16, 17, 20);
    mark(cas, SENTENCE, 6, 16);

    createEngine(POSTagger.class).process(cas);
    createEngine(Lemmatizer.class).process(cas);

    String[] tags =
        new POSTaggerME(new POSModel(getClass().getResource("/opennlp/models/en/upos.bin")))
            .tag(new String[] {"Dogs", "bark", "."});
    assertThat(labels(cas, TOKEN + ":pos")).containsExactly(null, tags[0], tags[1], tags[2], null);
    assertThat(labels(cas, TOKEN + ":lemma")).containsExactly(null, "dog", "bark", ".", null);
  }

  @Test
  void nestedAndOverlappingSentencesLoseNoToken() throws Exception {
    CAS cas = CasFactory.createText("a b c d e");
    mark(cas, TOKEN, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    mark(cas, SENTENCE, 0, 5, 2, 3, 4, 7, 8, 9);

    createEngine(POSTagger.class).process(cas);

    assertThat(labels(cas, TOKEN + ":pos")).hasSize(5).doesNotContainNull();
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "'   ', 0", "dogs, 1", "_, 1"})
  void blankTextHasNoAnnotationsAndOneWordIsASentence(String text, int count) throws Exception {
    CAS cas = Fixtures.run(text, defaultLayers());

    assertThat(texts(cas, SENTENCE)).hasSize(count);
    assertThat(labels(cas, TOKEN + ":lemma")).hasSize(count).doesNotContainNull();
  }

  @Test
  void aCasWithoutTextPassesThrough() throws Exception {
    CAS cas = Fixtures.run(null, createEngineDescription(LanguageDetector.class), defaultLayers());

    assertThat(texts(cas, SENTENCE)).isEmpty();
    assertThat(cas.getDocumentLanguage()).isEqualTo("x-unspecified");
  }

  @Test
  void probabilitiesAreWrittenOnRequestAndChangeNoLabel() throws Exception {
    String text = "The dogs barked. Cats slept.";
    String parameter = POSTagger.PARAM_PROBABILITY_FEATURE;
    CAS plain = Fixtures.run(text, defaultLayers());
    CAS cas =
        Fixtures.run(
            text,
            createEngineDescription(SentenceDetector.class, parameter, "prob"),
            createEngineDescription(Tokenizer.class, parameter, "prob"),
            createEngineDescription(POSTagger.class, parameter, "posProb"),
            createEngineDescription(Lemmatizer.class, parameter, "lemmaProb"));

    for (String feature :
        List.of(SENTENCE + ":prob", TOKEN + ":prob", TOKEN + ":posProb", TOKEN + ":lemmaProb")) {
      assertThat(labels(plain, feature)).containsOnly("0.0");
      assertThat(labels(cas, feature))
          .as(feature)
          .map(Double::valueOf)
          .allMatch(p -> p > 0 && p <= 1)
          .anyMatch(p -> p < 1);
    }
    assertThat(labels(cas, TOKEN + ":pos")).isEqualTo(labels(plain, TOKEN + ":pos"));
    assertThat(labels(cas, TOKEN + ":lemma")).isEqualTo(labels(plain, TOKEN + ":lemma"));
  }

  @Test
  void oneEngineServesAnyTypeSystemThatHasTheNamedTypes() throws Exception {
    Object[] parameters = {
      POSTagger.PARAM_SENTENCE_TYPE,
      CAS.TYPE_NAME_DOCUMENT_ANNOTATION,
      POSTagger.PARAM_TOKEN_TYPE,
      "my.Word",
      POSTagger.PARAM_POS_FEATURE,
      "tag"
    };
    AnalysisEngine tagger = createEngine(POSTagger.class, parameters);
    for (String subtype : List.of("my.ShortWord", "my.PlainWord")) {
      TypeSystemDescription types =
          UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
      types
          .addType("my.Word", "", CAS.TYPE_NAME_ANNOTATION)
          .addFeature("tag", "", CAS.TYPE_NAME_STRING);
      types.addType(subtype, "", "my.Word");
      CAS cas = CasFactory.createCas(types);
      cas.setDocumentText("the dogs");
      mark(cas, subtype, 0, 3);
      mark(cas, "my.Word", 4, 8);

      tagger.process(cas);

      assertThat(labels(cas, "my.Word:tag")).containsExactly("DET", "NOUN");
    }
  }

  @Test
  void aViewOtherThanTheInitialOneIsAnnotated() throws Exception {
    AggregateBuilder flow = new AggregateBuilder();
    flow.add(defaultLayers(), CAS.NAME_DEFAULT_SOFA, "body");
    AnalysisEngine engine = flow.createAggregate();
    CAS cas = engine.newCAS();
    CAS body = cas.createView("body");
    body.setDocumentText("The dogs barked.");

    engine.process(cas);

    assertThat(labels(body, TOKEN + ":lemma")).containsExactly("the", "dog", "bark", ".");
    assertThat(texts(cas, TOKEN)).isEmpty();
  }

  @Test
  void theLanguageDetectorCanKeepTheModelsLabelAndWriteItsConfidence() throws Exception {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    types
        .addType(CAS.TYPE_NAME_DOCUMENT_ANNOTATION, "", CAS.TYPE_NAME_ANNOTATION)
        .addFeature("confidence", "", CAS.TYPE_NAME_DOUBLE);

    CAS cas =
        Fixtures.run(
            "The old keeper climbed the stairs every evening and watched the boats.",
            createEngineDescription(
                LanguageDetector.class,
                types,
                LanguageDetector.PARAM_TWO_LETTER_CODES,
                false,
                LanguageDetector.PARAM_PROBABILITY_FEATURE,
                "confidence"));

    assertThat(cas.getDocumentLanguage()).isEqualTo("eng");
    assertThat(labels(cas, CAS.TYPE_NAME_DOCUMENT_ANNOTATION + ":confidence"))
        .map(Double::valueOf)
        .singleElement()
        .matches(p -> p > 0 && p <= 1);
  }
}
