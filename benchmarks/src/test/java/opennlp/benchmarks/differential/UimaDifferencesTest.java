package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Modifier;
import opennlp.uima.sentdetect.AbstractSentenceDetector;
import opennlp.uima.tokenize.AbstractTokenizer;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of docs/compatibility.md about UIMA that the annotators' own tests leave open. */
class UimaDifferencesTest {

  @Test
  void theAggregateTokenizesEachSentence() throws Exception {
    AnalysisEngineDescription aggregate =
        AnalysisEngineFactory.createEngineDescription(
            "opennlp.uima.descriptors.OpenNlpTextAnalyzer");
    var tokenizer =
        (AnalysisEngineDescription)
            aggregate.getDelegateAnalysisEngineSpecifiers().get("Tokenizer");

    assertThat(
            tokenizer
                .getMetaData()
                .getConfigurationParameterSettings()
                .getParameterValue(AbstractTokenizer.PARAM_SENTENCE_TYPE))
        .isEqualTo("opennlp.uima.Sentence");
  }

  @ParameterizedTest
  @ValueSource(classes = {AbstractSentenceDetector.class, AbstractTokenizer.class})
  void theAbstractAnnotatorsHaveNoProtectedFields(Class<?> base) {
    assertThat(base.getDeclaredFields())
        .noneMatch(field -> Modifier.isProtected(field.getModifiers()));
  }

  @Test
  void thereIsNoUimaUtil() {
    assertThatThrownBy(() -> Class.forName("opennlp.uima.util.UimaUtil"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
