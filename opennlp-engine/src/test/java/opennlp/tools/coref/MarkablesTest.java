package opennlp.tools.coref;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

class MarkablesTest {
  private static CorefSentence tagged(String line) {
    return Stories.read(line).sentences().get(0);
  }

  private static List<Markable> markables(CorefSentence sentence) {
    return new Discourse(List.of(sentence))
        .markables.stream().filter(markable -> markable.kind != Markable.Kind.VERB).toList();
  }

  private static List<String> describe(CorefSentence sentence) {
    return markables(sentence).stream()
        .map(
            markable ->
                new Mention(0, markable.start, markable.end).text(List.of(sentence))
                    + ": "
                    + markable.type
                    + " "
                    + markable.role.name())
        .toList();
  }

  @Test
  void aTreeGivesEachHeadItsLargestPhraseAndItsRole() {
    CorefSentence sentence =
        CorefSentence.of(
            Parse.parseParse(
                """
        (TOP (S (NP (NP (NP (NNP Ann) (POS 's)) (NN dog)) (PP (IN from) (NP (NNP Rome))))
          (VP (VBD bit) (NP (NP (PRP me)) (CC and) (NP (PRP$ my) (NN cat))))))"""));

    assertThat(describe(sentence))
        .containsExactly(
            "Ann 's: NAME possessor",
            "Ann 's dog from Rome: POSSESSED subject",
            "Rome: NAME attribute",
            "me: i conjunct",
            "me and my cat: COORDINATION object",
            "my: i possessor",
            "my cat: POSSESSED conjunct");
  }

  @Test
  void aParseMustHaveTheSentencesTokens() {
    assertThatThrownBy(() -> tagged("a_DT b_NN").withParse(Parse.parseParse("(TOP (NN a))")))
        .hasMessageContaining("2 tokens but 1 tags");
  }

  @Test
  void chunksOrTagsAloneAreJoinedAtPossessivesAndOf() {
    CorefSentence sentence =
        tagged("Ann_NNP 's_POS dog_NN ate_VBD a_DT leg_NN of_IN the_DT old_JJ chair_NN");
    List<String> expected =
        List.of(
            "Ann 's: NAME possessor",
            "Ann 's dog: POSSESSED subject",
            "a leg of the old chair: INDEFINITE object",
            "the old chair: DEFINITE attribute");

    assertThat(describe(sentence)).isEqualTo(expected);
    assertThat(
            describe(
                sentence.withChunks(
                    new Span(0, 1, "NP"),
                    new Span(1, 3, "NP"),
                    new Span(3, 4, "VP"),
                    new Span(4, 6, "NP"),
                    new Span(7, 10, "NP"))))
        .isEqualTo(expected);
  }

  @Test
  void aChunkOverrulesTheTags() {
    CorefSentence sentence = tagged("sell_VB running_VBG shoes_NNS");

    assertThat(describe(sentence)).containsExactly("shoes: BARE object");
    assertThat(describe(sentence.withChunks(new Span(1, 3, "NP"))))
        .containsExactly("running shoes: BARE object");
  }

  @Test
  void universalTagsAndWholeContractionsAreUnderstood() {
    assertThat(describe(tagged("She'll_PRON+AUX feed_VERB his_PRON cats_NOUN")))
        .containsExactly("She'll: she subject", "his: he possessor", "his cats: POSSESSED object");
  }

  @Test
  void aCategoryComesFromTheWordsOrFromTheTypeOfAName() {
    CorefSentence sentence =
        tagged("Mrs._NNP Quill_NNP sent_VBD Zork_NNP to_IN Ulm_NNP with_IN companies_NNS")
            .withNames(new Span(3, 4, "PER"), new Span(5, 6, "location"));

    assertThat(markables(sentence))
        .extracting(markable -> markable.category)
        .containsExactly("female", "person", "place", "group");
  }
}
