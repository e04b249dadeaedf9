package opennlp.tools.util.featuregen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import opennlp.testing.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "owl 17\n\u00A0 3",
        " owl  17 \r\n\n\u00A0 3 0.5\t",
        "owl 17\t\nthis line is no entry\n\u00A0 3"
      })
  void paddingIsNoPartOfAWordOrItsCluster(String text) throws IOException {
    WordClusterDictionary clusters = new WordClusterDictionary(Texts.stream(text));
    assertThat(clusters.lookupToken("owl")).isEqualTo("17");
    assertThat(clusters.lookupToken("\u00A0")).isEqualTo("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0110\tbarn owl\t9", "  0110 \t barn owl\t9 \t", "barn owl\t0110 "})
  void paddingIsNoPartOfABrownPath(String text) throws IOException {
    assertThat(new BrownCluster(Texts.stream(text)).lookupToken("barn owl")).isEqualTo("0110");
  }
}
