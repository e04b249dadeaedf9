package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.tokenize.TokenizerME;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractionsTest {
  private final LemmatizerME lemmatizer = new LemmatizerME(Shipped.LEMMAS);

  @ParameterizedTest
  @ValueSource(strings = {"'", "’"})
  void contractionsAreTaggedAlikeWithEitherApostrophe(String apostrophe) {
    String[] words =
        new TokenizerME(Shipped.TOKENS).tokenize("I don't know.".replace("'", apostrophe));
    String[] tags = new POSTaggerME(Shipped.upos()).tag(words);
    assertThat(tags).containsExactly("PRON", "AUX", "PART", "VERB", "PUNCT");
    assertThat(lemmatizer.lemmatize(words, tags)).containsExactly("I", "do", "not", "know", ".");
  }
}
