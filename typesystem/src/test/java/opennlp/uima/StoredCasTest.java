package opennlp.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A CAS that a release wrote, with one annotation of each type. Each string feature holds its own
 * name, and each number 1. Never write these files anew.
 */
class StoredCasTest {
  private static final int TYPES = 15;
  private static final int PLAIN_FEATURES = 35;

  @ParameterizedTest
  @ValueSource(strings = {"cas-format-1.xmi", "cas-format-1.bin"})
  void aStoredCasOpensWhole(String file) throws Exception {
    CAS cas = CasFactory.createCas();
    CasIOUtils.load(StoredCasTest.class.getResource("/formats/" + file), cas);

    List<Annotation> stored = cas.select(Annotation.class).at(0, 4).asList();
    assertThat(cas.getDocumentText()).isEqualTo("Dogs bark.");
    assertThat(stored).hasSize(TYPES);
    assertThat(stored.stream().mapToLong(StoredCasTest::storedValues).sum())
        .isEqualTo(PLAIN_FEATURES);
    Parse node = cas.select(Parse.class).single();
    assertThat(node.getChildren(0)).isSameAs(node);
  }

  private static long storedValues(Annotation annotation) {
    return annotation.getType().getFeatures().stream()
        .filter(feature -> feature.getRange().isPrimitive() && isAsStored(annotation, feature))
        .count();
  }

  private static boolean isAsStored(Annotation annotation, Feature feature) {
    String value = String.valueOf(annotation.getFeatureValueAsString(feature));
    return List.of(feature.getShortName(), "1", "1.0").contains(value);
  }
}
