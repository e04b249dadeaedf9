package opennlp.tools.official;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import opennlp.tools.postag.POSModel;
import opennlp.tools.tokenize.TokenizerME;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OfficialModelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"en", "ENG", "en-GB"})
  void findsAModelByLanguageAndTask(String language) throws IOException {
    assertThat(OfficialModels.locate(POSModel.class, language, null).getPath())
        .contains("opennlp-en-ud-ewt-pos");
  }

  @Test
  void aMissingModelNamesItsArtifact() {
    assertThatThrownBy(() -> new TokenizerME("fra"))
        .hasMessageContaining("org.apache.opennlp:opennlp-models-tokenizer-fr.");
  }
}
