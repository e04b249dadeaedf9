package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.AbstractSentenceDetector;
import opennlp.uima.tokenize.AbstractTokenizer;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.UimaContextFactory;
import org.apache.uima.util.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of docs/compatibility.md about UIMA that the annotators' own tests leave open. */
class UimaDifferencesTest {
  @ParameterizedTest
  @CsvSource({"opennlp.uima.BeamSize, 1", "opennlp.uima.Other, 0"})
  void aBeamSizeIsAWarning(String parameter, int count) throws Exception {
    List<Object> warnings = new ArrayList<>();
    Object logger =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Logger.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("warn")) {
                warnings.add(arguments[0]);
              }
              return method.getReturnType() == boolean.class ? false : null;
            });
    UimaContext context =
        UimaContextFactory.createUimaContext(parameter, 5, POSTagger.PARAM_LANGUAGE, "en");
    ((UimaContextAdmin) context).setLogger((Logger) logger);

    new POSTagger().initialize(context);

    assertThat(warnings).hasSize(count).allMatch(text -> text.toString().contains("no effect"));
  }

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
