package opennlp.uima.onnx;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ConfigurationParameterFactory.createConfigurationData;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import opennlp.uima.internal.Descriptors;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptorsTest {
  @ParameterizedTest
  @ValueSource(
      classes = {OnnxNameFinder.class, OnnxDocumentCategorizer.class, OnnxSentenceVectors.class})
  void aDescriptorSaysWhatItsAnnotatorDeclares(Class<? extends AnalysisComponent> annotator)
      throws Exception {
    var stored = Descriptors.parse(annotator.getSimpleName());
    var actual = stored.getAnalysisEngineMetaData();
    var declared = createEngineDescription(annotator).getAnalysisEngineMetaData();
    List<ConfigurationParameter> parameters =
        new ArrayList<>(
            List.of(declared.getConfigurationParameterDeclarations().getConfigurationParameters()));
    parameters.addAll(
        List.of(createConfigurationData(ModelParameters.class).configurationParameters));

    assertThat(stored.getAnnotatorImplementationName()).isEqualTo(annotator.getName());
    assertThat(actual.getConfigurationParameterDeclarations().getConfigurationParameters())
        .containsExactlyInAnyOrderElementsOf(parameters);
    assertThat(actual.getConfigurationParameterSettings().getParameterSettings())
        .containsExactlyInAnyOrder(
            declared.getConfigurationParameterSettings().getParameterSettings());
    assertThat(actual.getCapabilities()[0].getOutputs())
        .containsExactlyInAnyOrder(declared.getCapabilities()[0].getOutputs());
  }
}
