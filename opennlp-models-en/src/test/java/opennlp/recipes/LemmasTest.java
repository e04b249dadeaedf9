package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import opennlp.tools.lemmatizer.LemmatizerME;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LemmasTest {
  private final LemmatizerME lemmatizer = new LemmatizerME(Shipped.LEMMAS);

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "Oslo, PROPN, Oslo",
        "McAllister, PROPN, McAllister",
        "UNESCO, PROPN, UNESCO",
        "Łódź, PROPN, Łódź",
        "Athens, PROPN, Athens",
        "Capt., PROPN, Capt.",
        "https://example.org/A_b, PROPN, https://example.org/A_b",
        "iPhone, PROPN, iPhone",
        "Norwegian, ADJ, Norwegian",
        "I, PRON, I",
        "The, DET, the",
        "Studies, NOUN, study",
        "geese, NOUN, goose",
        "toolboxes, NOUN, toolbox",
        "was, AUX, be",
        "swam, VERB, swim",
        "saw, VERB, see",
        "saw, NOUN, saw",
        "blogged, VERB, blog",
        "vaporizing, VERB, vaporize",
        "happier, ADJ, happy",
        "n't, PART, not",
        "n’t, PART, not",
        "’ll, AUX, will",
        "😀, SYM, 😀"
      })
  void findsTheLemma(String word, String tag, String lemma) {
    assertThat(lemmatizer.lemmatize(new String[] {word}, new String[] {tag}))
        .containsExactly(lemma);
  }

  @Test
  void itsEditScriptsDecodeWithoutTheModel() {
    String[] words = {"Mice", "left", "Paris"};
    String[] scripts = lemmatizer.predictSES(words, new String[] {"NOUN", "VERB", "PROPN"});
    assertThat(LemmatizerME.decodeLemmas(words, scripts))
        .containsExactly("mouse", "leave", "Paris");
  }
}
