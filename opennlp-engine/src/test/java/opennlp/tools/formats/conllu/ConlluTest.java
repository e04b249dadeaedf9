package opennlp.tools.formats.conllu;

import static opennlp.testing.Corpora.printed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Optional;
import opennlp.testing.Corpora;
import opennlp.testing.Texts;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConlluTest {
  private static final String FIRST =
      """
      # newdoc id = owls
      # sent_id = owls-1
      # text = Can't x=1!
      1-2 Can't _ _ _ _ _ _ _ _
      1 Ca can AUX MD _ 0 root _ _
      2 n't not PART _ _ 1 advmod _ _
      3 x=1 x=1 SYM NN _ 1 obj _ SpaceAfter=No
      3.1 be be VERB VB _ _ _ _ _
      4 ! ! PUNCT . _ 1 punct _ _
      """;
  private static final String SECOND =
      """
      1 # # SYM SYM _ 0 root _ SpaceAfter=No
      2 owls owl NOUN NNS _ 1 dep _ _
      3 _ _ SYM SYM _ 1 dep _ _
      """;

  private static ConlluStream read(String text) throws IOException {
    return new ConlluStream(
        () -> Texts.stream(text.replaceAll("(?m)(?:^(?=\\d)|\\G(?!\\A))(\\S+) ", "$1\t")));
  }

  private static ConlluStream both() throws IOException {
    return read("\n" + FIRST + "\n\n" + SECOND);
  }

  @Test
  void aMultiwordTokenIsOneAndAnEmptyNodeIsNone() throws IOException {
    assertThat(printed(new ConlluPOSSampleStream(both(), ConlluTagset.U)))
        .containsExactly("Can't_AUX+PART x=1_SYM !_PUNCT", "#_SYM owls_NOUN __SYM");
    assertThat(new ConlluLemmaSampleStream(both(), ConlluTagset.X).read())
        .hasToString("Can't\tMD\tcan+not\nx=1\tNN\tx=1\n!\t.\t!\n");
  }

  @Test
  void theTextComesFromItsCommentOrElseFromTheForms() throws IOException {
    assertThat(printed(new ConlluTokenSampleStream(both())))
        .containsExactly("Can't x=1<SPLIT>!", "#<SPLIT>owls _");
    assertThat(printed(new ConlluTokenSampleStream(read("# text =\n" + SECOND))))
        .containsExactly("#<SPLIT>owls _");
  }

  @Test
  void sentencesAreGroupedAndTheLastGroupMayBeSmaller() throws IOException {
    assertThat(
            Corpora.all(
                new ConlluSentenceSampleStream(read(FIRST + "\n" + SECOND + "\n" + FIRST), 2)))
        .containsExactly(
            new SentenceSample("Can't x=1! #owls _", new Span(0, 10), new Span(11, 18)),
            new SentenceSample("Can't x=1!", new Span(0, 10)));
  }

  @Test
  void commentsBelongToTheirSentence() throws IOException {
    assertThat(Corpora.all(both()))
        .extracting(
            ConlluSentence::getSentenceIdComment,
            ConlluSentence::isNewDocument,
            ConlluSentence::getDocumentId)
        .containsExactly(
            tuple("owls-1", true, Optional.of("owls")), tuple(null, false, Optional.empty()));
  }

  @Test
  void aFormMayHoldASpaceAndSpacesMayStandForAllTabs() throws IOException {
    String text = "1\t10 000\t10 000\tNUM\t_\t_\t0\troot\t_\t_\n2 owls owl NOUN _ _ 1 dep _ _";
    assertThat(new ConlluStream(() -> Texts.stream(text)).read().getWordLines())
        .extracting(ConlluWordLine::getForm)
        .containsExactly("10 000", "owls");
  }

  @ParameterizedTest
  @CsvSource({
    "4 a a X X _ 1 dep _,has 9 columns instead of 10",
    "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC,is no ID",
    "1 a a X X _ 0 root _ _,Put a blank line",
    "1-2 ab _ _ _ _ _ _ _ _,Put a blank line"
  })
  void aWrongLineIsAnError(String line, String message) {
    assertThatThrownBy(() -> read(SECOND + line).read())
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("input:4: ", message);
  }

  @Test
  void aFormThatTheTextLacksIsNamed() {
    assertThatThrownBy(
            () -> new ConlluTokenSampleStream(read("# text = #cats _\n" + SECOND)).read())
        .hasMessageContainingAll("input:2: Word 2", "\"owls\"", "\"cats _\"");
  }
}
