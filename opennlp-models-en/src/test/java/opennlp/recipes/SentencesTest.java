package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.sentdetect.LineBreaks;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentencesTest {
  private final SentenceDetectorME detector = new SentenceDetectorME(Shipped.SENTENCES);

  /** A bar stands for the space between two sentences. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Prof. Lund met Gen. Ruiz in St. Louis.|They left.",
        "Sgt. Okafor and Rev. Green climbed Mt. Kenya with Sen. Long.|It rained.",
        "\"Dr. Berg is here,\" said Lt. Col. Diaz.|Nobody moved.",
        "See Fig. 2 and Fig. 3 for approx. values.|Done.",
        "Lund et al. (2019) derive Eq. 4 in Vol. 2, pp. 10-12.|We follow them.",
        "Meet at 5 p.m. in the U.S.A. today, e.g. here.",
        "The U.S. Senate met on Jan. 5 to hear case No. 12.|It was cold.",
        "Read a classic, e.g. The Iliad, first.",
        "Breaking News: Stocks Fall As Fed Raises Rates.|Ask Dr. Who.",
        "She works for Acme Inc.|The firm is small.",
        "He moved to the U.S.|His sister stayed in Peru.",
        "J. R. R. Tolkien wrote to W. H. Auden.|Both taught at Oxford.",
        "He said, \"We are done.\"|Then he left.",
        "He said, “We are done.”|Then he left.",
        "“Is it over?” she asked.|Nobody knew.",
        "It was late.|(The train had gone.)|We walked.",
        "It costs $4.50 at https://example.org/a?b=1.|Émile paid.",
        "She reviewed the film The Long Road for The Times in March.|It won."
      })
  void findsTheSentences(String marked) {
    assertThat(detector.sentDetect(marked.replace('|', ' '))).containsExactly(marked.split("\\|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aSettingChoosesWhichLineBreaksEndASentence(String lineBreak) {
    String text = "Results\n\nThe dose was\nraised today.".replace("\n", lineBreak);
    assertThat(detector.sentDetect(text))
        .containsExactly("Results", "The dose was" + lineBreak + "raised today.");
    assertThat(with(LineBreaks.EVERY).sentDetect(text))
        .containsExactly("Results", "The dose was", "raised today.");
    assertThat(with(LineBreaks.NONE).sentDetect("The dose was" + lineBreak.repeat(2) + "raised."))
        .hasSize(1);
  }

  private static SentenceDetectorME with(LineBreaks lineBreaks) {
    return new SentenceDetectorME(Shipped.SENTENCES, null, lineBreaks);
  }

  @Test
  void aUsersAbbreviationEndsNoSentence() {
    String text = "Prof. Lund saw the Bgm. He left.";
    Dictionary own = new Dictionary(true);
    own.put(new StringList("Bgm."));
    assertThat(detector.sentDetect(text)).hasSize(2);
    assertThat(new SentenceDetectorME(Shipped.SENTENCES, own).sentDetect(text))
        .containsExactly(text);
  }
}
