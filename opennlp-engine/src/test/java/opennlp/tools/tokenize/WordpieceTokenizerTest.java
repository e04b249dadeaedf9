package opennlp.tools.tokenize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

class WordpieceTokenizerTest {
  private static final Set<String> VOCABULARY =
      Set.of("play", "##ing", "?", "!", "cafe", "中", "$", "[MASK]", "i", "##s", "𐐨");
  private static final Tokenizer UNCASED = new WordpieceTokenizer(VOCABULARY);

  private static String pieces(Tokenizer tokenizer, String text) {
    return String.join(" ", tokenizer.tokenize(text));
  }

  @Test
  void aWordIsCutWholeOrIsUnknown() {
    assertThat(pieces(UNCASED, "playing playx ?! Café"))
        .isEqualTo("[CLS] play ##ing [UNK] ? ! cafe [SEP]");
  }

  @Test
  void aVocabularyWithCapitalsKeepsCaseAndAccents() {
    assertThat(pieces(new WordpieceTokenizer(Set.of("Café", "cafe")), "Café Cafe cafe"))
        .isEqualTo("[CLS] Café [UNK] cafe [SEP]");
  }

  @Test
  void ideographsSignsAndMarksStandAloneButKanaDoNot() {
    assertThat(pieces(UNCASED, "play中中$play—play[MASK]. ひらがな"))
        .isEqualTo("[CLS] play 中 中 $ play [UNK] play [MASK] [UNK] [UNK] [SEP]");
  }

  @Test
  void offsetsAreThoseOfTheTextAsItWasGiven() {
    String text = "\ufeffPL\u00adAYİNG\u00a0Cafe\u0301\u0000 𐐀s";
    assertThat(pieces(UNCASED, text)).isEqualTo("[CLS] play ##ing cafe 𐐨 ##s [SEP]");
    assertThat(Span.spansToStrings(UNCASED.tokenizePos(text), text))
        .containsExactly("", "PL\u00adAY", "İNG", "Cafe\u0301", "𐐀", "s", "");
  }

  @Test
  void aWordPastTheLimitIsOneUnknownPiece() {
    WordpieceTokenizer tokenizer = new WordpieceTokenizer(VOCABULARY, 3);
    assertThat(tokenizer.getMaxTokenLength()).isEqualTo(3);
    assertThat(pieces(tokenizer, "iss isss")).isEqualTo("[CLS] i ##s ##s [UNK] [SEP]");
    assertThat(tokenizer.tokenizePos("i" + "s".repeat(99_999))[1])
        .isEqualTo(new Span(0, 100_000, "[UNK]"));
  }

  @Test
  void theMarksMayHaveOtherNames() {
    assertThat(pieces(new WordpieceTokenizer(VOCABULARY, "<s>", "</s>", "<unk>"), "play x"))
        .isEqualTo("<s> play <unk> </s>");
  }

  @Test
  void piecesOfRandomTextAreInOrderAndCoverItsLetters() {
    String[] parts = {"play", "ING", "s", "É", "\u0301", "\u200d", " ", "中", "𐐀", "?", "[MASK]"};
    Random random = new Random(8);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, parts.length).forEach(part -> text.append(parts[part]));
      int end = 0;
      for (Span piece : UNCASED.tokenizePos(text.toString())) {
        assertThat(text.substring(end, piece.getStart())).matches("[ \u0301\u200d]*");
        end = piece.getEnd();
      }
      assertThat(end).isEqualTo(text.length());
    }
  }
}
