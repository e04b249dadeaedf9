package opennlp.uima;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeSystemTest {
  @Test
  void uimaFitFindsTheTypesAndTheirClasses() throws Exception {
    JCas cas = JCasFactory.createText("Dogs bark.");
    Token token = new Token(cas, 0, 4);
    token.setLemma("dog");
    token.addToIndexes();

    Token found = cas.select(Token.class).single();
    assertThat(found.getCoveredText()).isEqualTo("Dogs");
    assertThat(found.getLemma()).isEqualTo("dog");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sentence",
        "Token",
        "Chunk",
        "Parse",
        "Person",
        "Organization",
        "Location",
        "Date",
        "Time",
        "Money",
        "Percentage"
      })
  void everyTypeOfApacheOpenNlpIsAnAnnotation(String name) throws Exception {
    JCas cas = JCasFactory.createJCas();
    Type type = cas.getTypeSystem().getType("opennlp.uima." + name);

    assertThat(cas.getCas().createAnnotation(type, 0, 0).getClass().getName())
        .isEqualTo("opennlp.uima." + name);
  }

  @ParameterizedTest
  @CsvSource({
    "Token:pos, uima.cas.String",
    "Chunk:chunkType, uima.cas.String",
    "Parse:parseType, uima.cas.String",
    "Parse:children, uima.cas.FSArray",
    "Parse:prob, uima.cas.Double"
  })
  void everyFeatureOfApacheOpenNlpKeepsItsRange(String feature, String range) throws Exception {
    TypeSystem types = JCasFactory.createJCas().getTypeSystem();

    assertThat(types.getFeatureByFullName("opennlp.uima." + feature).getRange().getName())
        .isEqualTo(range);
  }
}
