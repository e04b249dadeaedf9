package opennlp.tools.tokenize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import opennlp.testing.Texts;
import opennlp.tools.tokenize.DetokenizationDictionary.Operation;
import org.junit.jupiter.api.Test;

class DetokenizerTest {
  @Test
  void joinsTheManualsExamplesWithASavedDictionary() throws IOException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    new DetokenizationDictionary(
            Texts.words(". ( \" -"),
            new Operation[] {
              Operation.MOVE_LEFT,
              Operation.MOVE_RIGHT,
              Operation.RIGHT_LEFT_MATCHING,
              Operation.MOVE_BOTH
            })
        .serialize(xml);
    Detokenizer detokenizer =
        new DictionaryDetokenizer(
            new DetokenizationDictionary(new ByteArrayInputStream(xml.toByteArray())));
    String[] tokens = Texts.words("A co - worker helped .");
    assertThat(detokenizer.detokenize(tokens, null)).isEqualTo("A co-worker helped.");
    assertThat(detokenizer.detokenize(tokens, "<SPLIT>"))
        .isEqualTo("A co<SPLIT>-<SPLIT>worker helped<SPLIT>.");
    assertThat(detokenizer.detokenize(tokens)[2])
        .isEqualTo(Detokenizer.DetokenizationOperation.MERGE_BOTH);
    assertThat(detokenizer.detokenize(Texts.words("He said \" a \" ( \" b \" ."), null))
        .isEqualTo("He said \"a\" (\"b\".");
  }

  @Test
  void anUnknownOperationListsTheKnown() {
    assertThatThrownBy(
            () ->
                new DetokenizationDictionary(
                    Texts.stream(
                        "<dictionary><entry operation='LEFT'><token>.</token></entry></dictionary>")))
        .hasMessageContainingAll("line 1", "\"LEFT\"", "MOVE_LEFT");
  }
}
