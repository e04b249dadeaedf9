package opennlp.tools.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static opennlp.testing.Corpora.lines;
import static opennlp.testing.Corpora.printed;
import static opennlp.tools.formats.Conll02NameSampleStream.GENERATE_LOCATION_ENTITIES;
import static opennlp.tools.formats.Conll02NameSampleStream.GENERATE_PERSON_ENTITIES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.testing.Texts;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameColumnsTest {
  private static final int TYPES = GENERATE_PERSON_ENTITIES | GENERATE_LOCATION_ENTITIES;

  private static ObjectStream<NameSample> english(String text) throws IOException {
    return new Conll03NameSampleStream(Conll03NameSampleStream.LANGUAGE.EN, lines(text), TYPES);
  }

  @Test
  void eachSpanishSentenceIsADocumentAndLatin1IsDetected() throws IOException {
    byte[] file =
        "José N B-PER\nGil N I-PER\nama V O\nRenfe N B-ORG\n\nLeón N I-LOC\n".getBytes(ISO_8859_1);
    assertThat(
            printed(
                new Conll02NameSampleStream(
                    Conll02NameSampleStream.LANGUAGE.SPA,
                    () -> new ByteArrayInputStream(file),
                    TYPES)))
        .containsExactly(
            "\n<START:person> José Gil <END> ama Renfe", "\n<START:location> León <END>");
  }

  @Test
  void aDutchDocumentStartsAtItsMarkerWithOrWithoutBlankLines() throws IOException {
    String text =
        "-DOCSTART- -DOCSTART- O\nJa Int O\n\nNee Int O\n-DOCSTART- -DOCSTART- O\nGent N B-LOC";
    assertThat(
            printed(
                new Conll02NameSampleStream(
                    Conll02NameSampleStream.LANGUAGE.NLD, lines(text), TYPES)))
        .containsExactly("\nJa", "Nee", "\n<START:location> Gent <END>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"I-PER I-PER B-PER I-LOC I-ORG I-LOC", "B-PER I-PER B-PER B-LOC B-ORG B-LOC"})
  void bothSchemesGiveTheSameNames(String tags) throws IOException {
    String text =
        Stream.of(tags.split(" "))
            .map(tag -> "w NNP I-NP " + tag + "\n")
            .collect(Collectors.joining());
    assertThat(english(text).read().getNames())
        .containsExactly(
            new Span(0, 2, "person"),
            new Span(2, 3, "person"),
            new Span(3, 4, "location"),
            new Span(5, 6, "location"));
  }

  @Test
  void germanHasFiveColumnsAndAnyCorpusMayHaveTwo() throws IOException {
    assertThat(
            printed(
                new Conll03NameSampleStream(
                    Conll03NameSampleStream.LANGUAGE.DE,
                    () -> Texts.stream("Köln Köln NE I-NC I-LOC"),
                    TYPES)))
        .containsExactly("<START:location> Köln <END>");
    assertThat(printed(english("-DOCSTART- O\n\nIda\tB-PER\nran O")))
        .containsExactly("\n<START:person> Ida <END> ran");
  }

  @Test
  void aResetForgetsAPendingMarker() throws IOException {
    ObjectStream<NameSample> samples = english("a O\n\n-DOCSTART- O\n");
    assertThat(printed(samples)).containsExactly("a");
    samples.reset();
    assertThat(printed(samples)).containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource({
    "ran VBD O,has 3 columns instead of 4",
    "ran O,has 2 columns instead of 4",
    "May NNP I-NP B-DATE,in the last column is no name tag",
    "Bo NNP I-NP S-PER,B- or I-"
  })
  void aWrongLineIsAnError(String line, String message) {
    assertThatThrownBy(() -> printed(english("Ida NNP I-NP I-PER\n" + line)))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("input:2: ", message);
  }
}
