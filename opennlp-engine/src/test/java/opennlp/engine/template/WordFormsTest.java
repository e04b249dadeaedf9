package opennlp.engine.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.featuregen.RichTagFeatureGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordFormsTest {
  @ParameterizedTest
  @CsvSource({
    "McCoy-2, XxXx-0",
    "Ærø, Xx",
    "re\u0301sume\u0301, x",
    "Αθήνα, Xx",
    "東京, l",
    "€4.50, $0.0",
    "𐐀𐐨, Xx",
    "😀, s"
  })
  void shapesWorkInAnyScript(String word, String shape) {
    assertThat(WordForms.shape(word, 1)).isEqualTo(shape);
  }

  @Test
  void typographyAndCompositionMakeNoDifference() {
    assertThat(WordForms.plain("N’t—“e\u0301”…")).isEqualTo("N't-\"é\"...");
    assertThat(WordForms.folded("B52")).isEqualTo("b00");
  }

  @Test
  void noAffixCutsACharacter() {
    List<String> features = new ArrayList<>();
    new RichTagFeatureGenerator()
        .createFeatures(features, new String[] {"😀😀😀😀", "𐐀"}, 0, null);
    assertThat(features)
        .contains("x=😀", "p=😀😀")
        .allMatch(
            name -> name.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE));
  }
}
