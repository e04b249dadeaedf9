package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import opennlp.uima.normalizer.Normalizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizerTest {
  private static final String TYPE = "my.Value";

  private static CAS cas;

  @BeforeAll
  static void declareAFeatureOfEachRange() throws Exception {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    TypeDescription value = types.addType(TYPE, "", CAS.TYPE_NAME_ANNOTATION);
    for (String range : "String Byte Short Integer Long Float Double Boolean".split(" ")) {
      value.addFeature("as" + range, "", "uima.cas." + range);
    }
    cas = CasCreationUtils.createCas(types, null, null);
  }

  private static List<String> normalize(
      String text, String language, String range, String dictionary) throws Exception {
    cas.reset();
    cas.setDocumentText(text);
    cas.setDocumentLanguage(language);
    Fixtures.mark(cas, TYPE, 0, text.length());
    createEngine(
            Pipelines.plain(
                Normalizer.class,
                Normalizer.PARAM_NAME_TYPE,
                TYPE,
                Normalizer.PARAM_STRUCTURE_FEATURE,
                "as" + range,
                Normalizer.PARAM_DICTIONARY,
                dictionary))
        .process(cas);
    return Fixtures.labels(cas, TYPE + ":as" + range);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,250.5%      | en            | Double  | 1250.5
          1.250,5 %     | de            | Float   | 1250.5
          1.250,5       | de-DE         | Double  | 1250.5
          1,250.5       | x-unspecified | Double  | 1250.5
          5 000 000 000 | en            | Long    | 5000000000
          7.9 tons      | en            | Integer | 7
          -3            | en            | Short   | -3
          300           | en            | Byte    | 44
          dozen         | en            | Integer | 12
          Dozen         | en            | Integer | 0
          dozen         | en            | String  | 12
          a few         | en            | String  | a few
          """)
  void theValueFollowsTheDictionaryTheLanguageAndTheRange(
      String text, String language, String range, String value) throws Exception {
    assertThat(normalize(text, language, range, "lists/values.xml")).containsExactly(value);
  }

  @Test
  void wrongSettingsAreExplained() {
    assertThatThrownBy(() -> normalize("1", "en", "Boolean", "lists/values.xml"))
        .hasMessageContainingAll(Normalizer.PARAM_STRUCTURE_FEATURE, "It has asString, asByte");
    assertThatThrownBy(() -> normalize("1", "en", "Long", "lists/names.xml"))
        .cause()
        .hasMessageContainingAll("lists/names.xml", "2", "has no value");
    assertThatThrownBy(() -> createEngine(Normalizer.class, Normalizer.PARAM_LANGUAGE, "english"))
        .cause()
        .hasMessageContaining(Normalizer.PARAM_LANGUAGE + " is \"english\"");
  }
}
