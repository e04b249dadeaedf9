package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.tokenize.TokenizerME;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  private final TokenizerME tokenizer = new TokenizerME(Shipped.TOKENS);

  /** A bar marks a cut where there is no space. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Meet at 5 p.m. in the U.S.A. today|, e.g. here|.",
        "Prof. Lund (|i.e.|, a Ph.D.|) joined Acme Corp.|'s board on Sept. 3|.",
        "J. R. Hartley took bus No. 5|, and so did I|.",
        "We chose plan B|.",
        "Take vitamin C|.",
        "The lamp was lit|.",
        "It was sold to Acme Inc.|.",
        "I do|n't know|.",
        "I do|n’t know|.",
        "She|’s sure they|’ll say we ca|n’t|, and I can|not|.",
        "O’Brien|’s dog ate the girls|’ lunch|.",
        "“|Yes|,|” he said|—|‘|maybe|’|…",
        "He called it '|fine|'|, not \"|good|\"|.",
        "Great|😀|👍🏽",
        "👨‍👩‍👧|🇳🇴|🇸🇪|wow|❤️|1️⃣|!",
        "Mail ana@example.org or see https://example.org/a?b=1|.",
        "Write to <|jo.o-k+x@mail.example.co.uk|>|, please|.",
        "(|See https://example.org/wiki/Java_(island)|)|, or “|www.example.org/a-b|”|!",
        "It rose 12|% to $|4.5 million|, or €|1,200.50 each|, at 9:30|.",
        "Zoë met Łukasz in São Paulo|, not Москва|."
      })
  void findsTheWords(String marked) {
    assertThat(tokenizer.tokenize(marked.replace("|", ""))).containsExactly(marked.split("[| ]"));
  }

  @Test
  void oddTextLosesNoCharacterAndCutsNone() {
    String[] pieces = {
      "a", "No", "I", "U.S.", "Dr.", ".", "?", "’", "\"", "(", ")", "-", "@", "www.", "http://",
      "7", " ", " ", "\n", "😀", "e\u0301", "𝒜", "中", "…", "İ"
    };
    SentenceDetectorME detector = new SentenceDetectorME(Shipped.SENTENCES);
    LemmatizerME lemmatizer = new LemmatizerME(Shipped.LEMMAS);
    Random random = new Random(5);
    for (int run = 0; run < 2000; run++) {
      String text =
          random
              .ints(random.nextInt(14), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      String[] tokens =
          Stream.of(detector.sentDetect(text))
              .map(tokenizer::tokenize)
              .flatMap(Stream::of)
              .toArray(String[]::new);
      assertThat(String.join("", tokens)).isEqualTo(text.replaceAll("\\s", ""));
      assertThat(tokens)
          .noneMatch(
              token -> Character.isLowSurrogate(token.charAt(0)) || token.charAt(0) == '\u0301');
      assertThat(tokenizer.tokenizePosWithProbs(text))
          .allMatch(span -> span.getProb() > 0 && span.getProb() <= 1);
      String[] tags = Collections.nCopies(tokens.length, "NOUN").toArray(new String[0]);
      assertThat(lemmatizer.lemmatize(tokens, tags))
          .hasSameSizeAs(tokens)
          .noneMatch(String::isEmpty);
    }
  }
}
