package opennlp.tools.util.normalizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import opennlp.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NormalizerTest {
  private static final String[] PIECES = {
    "h",
    "H",
    "j",
    "a",
    "A",
    "e",
    "ha",
    "x",
    "X",
    "p",
    "D",
    ":",
    ";",
    "-",
    ")",
    "rt ",
    "RT:",
    "rt",
    " ",
    " ",
    "\n",
    "\t",
    "#",
    "@",
    "@",
    "http://",
    "https://",
    "http",
    ".",
    "_",
    "+",
    "1",
    "23",
    "b",
    "é",
    "\u0301",
    "😀",
    "ａ",
    "\uDC01",
    "\u0001"
  };

  /** Each normalizer with the expressions that it stands for, and their replacements. */
  static Stream<Arguments> definitions() {
    // Spelt out because the meaning of \b differs between Java versions.
    String wordStart = "(?<![_\\p{L}\\p{Nd}])(?<![\\p{L}\\p{Nd}]\\p{Mn}{1,20})";
    return Stream.of(
        Arguments.of(
            EmojiCharSequenceNormalizer.getInstance(), List.of("[-\\x{D83C}-\\x{10FC00}]+", " ")),
        Arguments.of(
            UrlCharSequenceNormalizer.getInstance(),
            List.of(
                "https?://[-_.?&~;+=/#0-9A-Za-z]+",
                " ",
                "(?<![-+_.0-9A-Za-z])[-+_.0-9A-Za-z]+@[-0-9A-Za-z]+[-.0-9A-Za-z]+",
                " ")),
        Arguments.of(
            TwitterCharSequenceNormalizer.getInstance(),
            List.of(
                "[#@]\\S+",
                " ",
                "(?i)" + wordStart + "(rt[ :])+",
                " ",
                "(?i)[:;x]-?[()dop]",
                " ",
                "(?i)([hj])+([aieou])+(\\1+\\2+)+",
                "$1$2$1$2")),
        Arguments.of(NumberCharSequenceNormalizer.getInstance(), List.of("\\d+", " ")),
        Arguments.of(
            ShrinkCharSequenceNormalizer.getInstance(),
            List.of(
                "\\s{2,}",
                " ",
                "(?i)([^\\n\\x{D800}-\\x{10FFFF}])\\1{2,}",
                "$1$1",
                "(😀|\\x{DC01}|ａ)\\1{2,}",
                "$1$1",
                "\\A[\\x00- ]+|[\\x00- ]+\\z",
                "")));
  }

  @ParameterizedTest
  @MethodSource("definitions")
  void agreesWithItsRegularExpressions(CharSequenceNormalizer normalizer, List<String> steps) {
    for (String text : Texts.random(30_000, 16, PIECES)) {
      String expected = text;
      for (int i = 0; i < steps.size(); i += 2) {
        expected = expected.replaceAll(steps.get(i), steps.get(i + 1));
      }
      assertThat(normalizer.normalize(text).toString()).as(text).isEqualTo(expected);
    }
  }

  @Test
  void longRepeatsNeitherOverflowTheStackNorTakeQuadraticTime() {
    CharSequenceNormalizer twitter = TwitterCharSequenceNormalizer.getInstance();
    assertThat(twitter.normalize("ha".repeat(1_000_000))).hasToString("haha");
    assertThat(twitter.normalize("rt ".repeat(1_000_000))).hasToString(" ");
    assertThat(twitter.normalize("h".repeat(1_000_000))).hasSize(1_000_000);
    assertThat(ShrinkCharSequenceNormalizer.getInstance().normalize("😀".repeat(1_000_000)))
        .hasToString("😀😀");
  }
}
