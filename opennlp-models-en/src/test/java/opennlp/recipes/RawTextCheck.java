package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.ObjectStream;
import org.junit.jupiter.api.Test;

/**
 * The shipped pipeline on the raw text of test splits. Only the profile {@code corpora} runs it.
 */
class RawTextCheck {
  private final Corpora corpora = Shipped.corpora();

  @Test
  void keepsItsScoresOnWebText() throws IOException {
    assertAtLeast(score("EWT test", corpora.ewt("test")), 99.1, 90.0, 94.6, 97.5);
  }

  @Test
  void holdsUpOnNewsAndEncyclopediaText() throws IOException {
    assertAtLeast(score("GUM test, open genres", corpora.gum("test")), 99.2, 95.0, 95.7, 97.8);
  }

  private static RawTextScores score(String name, ObjectStream<ConlluSentence> corpus)
      throws IOException {
    RawTextScores scores =
        new RawTextScores(
            Corpora.readAll(corpus),
            new SentenceDetectorME(Shipped.SENTENCES),
            new TokenizerME(Shipped.TOKENS),
            new POSTaggerME(Shipped.upos()),
            new LemmatizerME(Shipped.LEMMAS));
    System.out.println(name + ": " + scores);
    return scores;
  }

  private static void assertAtLeast(
      RawTextScores scores, double words, double sentences, double upos, double lemmas) {
    assertThat(scores.of("words")).as("words").isGreaterThanOrEqualTo(words);
    assertThat(scores.of("sentences")).as("sentences").isGreaterThanOrEqualTo(sentences);
    assertThat(scores.of("upos")).as("UPOS").isGreaterThanOrEqualTo(upos);
    assertThat(scores.of("lemmas")).as("lemmas").isGreaterThanOrEqualTo(lemmas);
  }
}
