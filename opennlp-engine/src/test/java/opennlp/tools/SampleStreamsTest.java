package opennlp.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.testing.Corpora.all;
import static opennlp.testing.Corpora.lines;
import static opennlp.testing.Corpora.printed;
import static opennlp.testing.Texts.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.namefind.NameSampleTypeFilter;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The native format of each task, as people write it and get it wrong. */
class SampleStreamsTest {
  @Test
  void sentencesMakeADocumentUpToABlankLine() throws IOException {
    assertThat(
            all(new SentenceSampleStream(lines("\n\n Owls hunt. \nMice<CR><LF>hide.\n \n\nDone"))))
        .containsExactly(
            new SentenceSample("Owls hunt. Mice\r\nhide. ", new Span(0, 10), new Span(11, 22)),
            new SentenceSample("Done ", new Span(0, 4)));
  }

  @Test
  void tokensEndAtWhitespaceAndAtTheSeparator() throws IOException {
    assertThat(all(new TokenSampleStream(lines("Go<SPLIT>,  now<SPLIT><SPLIT>!\n\n<SPLIT>ok"))))
        .containsExactly(
            new TokenSample(
                "Go,  now!",
                new Span[] {new Span(0, 2), new Span(2, 3), new Span(5, 8), new Span(8, 9)}),
            new TokenSample("ok", new Span[] {new Span(0, 2)}));
    assertThat(printed(new TokenSampleStream(lines("a|b"), "|"))).containsExactly("a<SPLIT>b");
  }

  @Test
  void aTagFollowsTheLastUnderscore() throws IOException {
    assertThat(all(new WordTagSampleStream(lines("\nmax_size_NN\t__SYM \n\n"))))
        .containsExactly(new POSSample(words("max_size _"), words("NN SYM")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Dogs_NOUN bark  | "bark" at column 11 has no tag.
      😀_SYM bark_    | "bark_" at column 7 has no tag.
      Dogs_NOUN _VERB | "_VERB" at column 11 has no word.
      """)
  void aWrongTaggedItemIsNamedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> all(new WordTagSampleStream(lines("ok_X\n\n" + line))))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith("input:3: " + message)
        .hasMessageContaining("word_TAG");
  }

  @Test
  void namesHaveTheirOwnTypeAndBlankLinesStartADocument() throws IOException {
    String text = "<START:person> Ana Ruiz <END> <START> Oslo <END>\n\n \nx < y <START\nz\n\n";
    assertThat(all(new NameSampleDataStream(lines(text))))
        .containsExactly(
            new NameSample(
                words("Ana Ruiz Oslo"),
                new Span[] {new Span(0, 2, "person"), new Span(2, 3, "default")},
                false),
            new NameSample(words("x < y <START"), null, true),
            new NameSample(words("z"), null, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <START:person> Ana left .            | <START:person> at column 1 is never closed | Add <END>
      Ask <START:person> Ana <END>, please | <END> at column 24 touches      | a space on each side
      <START:person>Ana<END> left .        | <START:person> at column 1 touches | a space on each side
      Ana <END>                            | <END> at column 5 closes no name | remove <END>
      <START:a> x <START:b> y <END> <END>  | <START:b> at column 13 is inside | cannot nest
      <START:> Ana <END>                   | <START:> at column 1 has no type | <START:person>
      a <START> <END>                      | <START> at column 3 marks no token | before its <END>
      """)
  void wrongNameMarkupHasLineColumnAndRemedy(String line, String fault, String remedy) {
    assertThatThrownBy(() -> all(new NameSampleDataStream(lines("fine\n\n" + line))))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith("input:3: " + fault)
        .hasMessageContaining(remedy);
  }

  @Test
  void theTypeFilterKeepsTheTokensOfOtherNames() throws IOException {
    ObjectStream<NameSample> samples =
        new NameSampleDataStream(lines("\n<START:a> x <END> <START:b> y <END>"));
    assertThat(printed(new NameSampleTypeFilter(words("b"), samples)))
        .containsExactly("\nx <START:b> y <END>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Owls NNS B-NP\nhunt VBP B-VP\n\n# # O\n",
        "\n\nOwls NNS B-NP\nhunt VBP B-VP\n\n\n\n# # O",
        "Owls\tNNS\tB-NP\t\nhunt\tVBP\tB-VP\n\t\t\n#\t#\tO\n",
        " Owls   NNS B-NP \r\nhunt VBP\tB-VP\r\n \r\n\uFEFF#\u00A0#\u00A0O\r\n"
      })
  void columnsAreReadWholeWhateverSeparatesThem(String text) throws IOException {
    assertThat(all(new ChunkSampleStream(lines(text))))
        .containsExactly(
            new ChunkSample(words("Owls hunt"), words("NNS VBP"), words("B-NP B-VP")),
            new ChunkSample(words("#"), words("#"), words("O")));
    assertThat(printed(new LemmaSampleStream(lines(text))))
        .containsExactly("Owls\tNNS\tB-NP\nhunt\tVBP\tB-VP\n", "#\t#\tO\n");
  }

  @Test
  void aValueBetweenTabsMayHoldASpace() throws IOException {
    assertThat(new LemmaSampleStream(lines("10 000\tNUM\t10 000")).read().getLemmas())
        .containsExactly("10 000");
  }

  @ParameterizedTest
  @CsvSource({"hunt,1 column ", "hunt VBP,2 columns", "hunt VBP B-VP x,4 columns"})
  void aWrongNumberOfColumnsIsAnError(String line, String count) {
    assertThatThrownBy(() -> all(new ChunkSampleStream(lines("Owls NNS B-NP\n" + line))))
        .hasMessageContainingAll("input:2: \"" + line + "\" has " + count, "word, tag, chunk tag");
  }

  @Test
  void aByteOrderMarkJoinsNoCategory() throws IOException {
    String text = "\uFEFFbird owls  hunt\n\n\uFEFFcar\tvans honk";
    List<DocumentSample> expected =
        List.of(
            new DocumentSample("bird", "owls hunt"), new DocumentSample("car", words("vans honk")));
    assertThat(all(new DocumentSampleStream(lines(text)))).isEqualTo(expected);
    assertThat(
            all(new DocumentSampleStream(ObjectStreamUtils.createObjectStream(text.split("\n")))))
        .isEqualTo(expected);
  }

  @Test
  void aLanguageEndsAtTheFirstTab() throws IOException {
    assertThat(all(new LanguageDetectorSampleStream(lines("\neng \ta\tb "))))
        .containsExactly(new LanguageSample(new Language("eng"), "a\tb "));
  }

  @Test
  void aDocumentNeedsItsLabelAndItsText() {
    assertThatThrownBy(() -> all(new DocumentSampleStream(lines("a b\nbird "))))
        .hasMessageStartingWith("input:2: The category \"bird\" has no text.");
    assertThatThrownBy(() -> all(new LanguageDetectorSampleStream(lines("eng owls hunt"))))
        .hasMessageContainingAll("input:1:", "a language code and a tab");
    assertThatThrownBy(() -> all(new LanguageDetectorSampleStream(lines("\"eng\"\t\"owls hunt\""))))
        .hasMessageContaining("without quotes");
  }

  @Test
  void latin1IsDetectedButNeverTakenForUtf8(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("tags.train"), "Ana_PROPN\nJosé_PROPN\n", ISO_8859_1);
    InputStreamFactory in = new MarkableFileInputStreamFactory(file.toFile());
    try (ObjectStream<POSSample> detected =
            new WordTagSampleStream(new PlainTextByLineStream(in, (Charset) null));
        ObjectStream<POSSample> strict =
            new WordTagSampleStream(new PlainTextByLineStream(in, UTF_8))) {
      assertThat(printed(detected)).containsExactly("Ana_PROPN", "José_PROPN");
      assertThatThrownBy(() -> all(strict))
          .hasMessageContainingAll(file + ":2:", "0xE9", "-encoding ISO-8859-1");
    }
  }

  @Test
  void aResetStartsTheSamplesAndTheLineNumbersAgain() throws IOException {
    ObjectStream<POSSample> samples =
        new WordTagSampleStream(ObjectStreamUtils.createObjectStream("a_X", "b"));
    assertThat(samples.read()).hasToString("a_X");
    samples.reset();
    assertThat(samples.read()).hasToString("a_X");
    assertThatThrownBy(samples::read).hasMessageStartingWith("input:2:");
  }
}
