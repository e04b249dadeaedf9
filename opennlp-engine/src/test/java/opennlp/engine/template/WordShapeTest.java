package opennlp.engine.template;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordShapeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '"',
      value = {
        "Москва jah",
        "ひらがな jah",
        "\"\" jah",
        "カター jak",
        "中国 other",
        "été lc",
        "A12 2d",
        "3.5 2d",
        "1,000 4d",
        "B2B an",
        "1-2-3 dd",
        "1/2/3 ds",
        "1,25 dc",
        "1.25 dp",
        "7 num",
        "I sc",
        "ÉU ac",
        "U.S. ic",
        "É. ic",
        "Ä. cp",
        "don't other"
      })
  void classesAreThoseOfStoredModels(String word, String shape) {
    assertThat(WordShape.of(word).text()).isEqualTo(shape);
  }
}
