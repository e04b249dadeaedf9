package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.mark;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.QuantityFinder;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.SimpleTokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFinderTest {
  private static final String PERSON = "opennlp.uima.Person";
  private static final String LOCATION = "opennlp.uima.Location";
  private static final String NAME = "opennlp.uima.Name";

  @TempDir Path folder;

  private CAS findTwice(CAS cas, Object... parameters) throws Exception {
    AnalysisEngine finder =
        Fixtures.bound(NameFinder.class, new TinyModels(folder).names(), parameters);
    finder.process(cas);
    finder.process(cas);
    return cas;
  }

  @Test
  void eachLabelGetsItsTypeAndAnUnknownOneIsKept() throws Exception {
    CAS cas = findTwice(TinyModels.tokens());

    assertThat(texts(cas, PERSON)).containsExactly("Ana Ruiz");
    assertThat(texts(cas, LOCATION)).containsExactly("Oslo");
    assertThat(labels(cas, NAME + ":nameType")).containsExactly("vessel");
  }

  @Test
  void oneTypeTakesEveryLabel() throws Exception {
    CAS cas =
        findTwice(
            TinyModels.tokens(),
            NameFinder.PARAM_NAME_TYPE,
            "opennlp.uima.Chunk",
            NameFinder.PARAM_LABEL_FEATURE,
            "chunkType");

    assertThat(labels(cas, "opennlp.uima.Chunk:chunkType"))
        .containsExactly("person", "vessel", "location");
  }

  @Test
  void aMapAloneDropsOtherLabelsAndWorksWithEveryOption() throws Exception {
    CAS cas = TinyModels.tokens();
    mark(cas, PERSON, 9, 12);

    findTwice(
        cas,
        NameFinder.PARAM_NAME_TYPE_MAP,
        "malformed, location : " + PERSON,
        NameFinder.PARAM_PROBABILITY_FEATURE,
        "prob",
        NameFinder.PARAM_REMOVE_EXISTING,
        true);

    assertThat(texts(cas, PERSON)).containsExactly("Oslo");
    assertThat(labels(cas, PERSON + ":prob")).map(Double::valueOf).allMatch(p -> p > 0.5 && p < 1);
    assertThat(texts(cas, NAME)).isEmpty();
  }

  @Test
  void noNameCrossesASentence() throws Exception {
    CAS cas = TinyModels.tokens();
    cas.select(Sentence.class).asList().forEach(Sentence::removeFromIndexes);
    mark(cas, Fixtures.SENTENCE, 0, 3, 4, 24);

    assertThat(texts(findTwice(cas), PERSON)).startsWith("Ana").doesNotContain("Ana Ruiz");
  }

  @Test
  void theDocumentGetsOneConfidence() throws Exception {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    TypeDescription summary = types.addType("my.Summary", "", CAS.TYPE_NAME_TOP);
    summary.addFeature("nameType", "", CAS.TYPE_NAME_STRING);
    summary.addFeature("confidence", "", CAS.TYPE_NAME_DOUBLE);
    CAS cas =
        CasFactory.createCas(
            CasCreationUtils.mergeTypeSystems(
                List.of(types, TypeSystemDescriptionFactory.createTypeSystemDescription())));

    findTwice(
        TinyModels.tokens(cas),
        NameFinder.PARAM_NAME_TYPE,
        PERSON,
        NameFinder.PARAM_DOCUMENT_CONFIDENCE_TYPE,
        "my.Summary");

    Type type = cas.getTypeSystem().getType("my.Summary");
    FeatureStructure written = cas.select(type).single();
    assertThat(written.getStringValue(type.getFeatureByBaseName("nameType"))).isEqualTo(PERSON);
    assertThat(written.getDoubleValue(type.getFeatureByBaseName("confidence")))
        .isStrictlyBetween(0.5, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "NameTypeMap, person:opennlp.uima.Persn, no such type",
    "NameType, Person, no such type",
    "ProbabilityFeature, porb, It has prob",
    "NameLabelFeature, label, no String feature label",
    "DocumentConfidenceType, opennlp.uima.Name, no Double feature confidence"
  })
  void aWrongValueNamesItsParameter(String parameter, String value, String hint) {
    assertThatThrownBy(() -> findTwice(TinyModels.tokens(), "opennlp.uima." + parameter, value))
        .hasMessageContainingAll("opennlp.uima." + parameter + " is", hint);
  }

  @Test
  void theRulesWriteTheirFourTypesOnceAndRemoveNoOther() throws Exception {
    CAS cas =
        Fixtures.run(
            "Ana paid $5, or 12%, on Friday at noon",
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(SimpleTokenizer.class),
            createEngineDescription(QuantityFinder.class),
            createEngineDescription(QuantityFinder.class));
    assertThat(
            Stream.of("Money", "Percentage", "Date", "Time")
                .flatMap(type -> texts(cas, "opennlp.uima." + type).stream()))
        .containsExactly("$5", "12%", "Friday", "noon");

    mark(cas, PERSON, 0, 3);
    mark(cas, "opennlp.uima.Date", 0, 3);
    createEngine(QuantityFinder.class, QuantityFinder.PARAM_REMOVE_EXISTING, true).process(cas);

    assertThat(texts(cas, PERSON)).containsExactly("Ana");
    assertThat(texts(cas, "opennlp.uima.Date")).containsExactly("Friday");
  }
}
