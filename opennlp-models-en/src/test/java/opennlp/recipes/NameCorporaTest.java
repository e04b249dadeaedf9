package opennlp.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameCorporaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Iraqi/B-Person President/I-Person Ana/I-Person Ruiz/I-Person | Iraqi President <START:person> Ana Ruiz <END>
      the/B-ORG Daily/I-ORG Bugle/I-ORG 's/I-ORG | the <START:organization> Daily Bugle <END> 's
      ACME/I-ORG ,/O INC/O ./O pays/O Borrower/I-PER | <START:organization> ACME , INC. <END> pays Borrower
      Norway/B-Organisation and/O Norwegians/B-LOC | <START:location> Norway <END> and Norwegians
      @/B-PER ana/B-PER saw/O Jaws/I-MISC | @ana saw Jaws
      Ana/I-PER Bo/B-PER Oslo/I-LOC | <START:person> Ana <END> <START:person> Bo <END> <START:location> Oslo <END>
      """)
  void corporaAreBroughtToOneConvention(String tagged, String expected) throws IOException {
    List<NameSample> samples =
        TaggedNames.read(List.of(tagged.replace(' ', '\n').replace('/', '\t').split("\n")), true);
    assertThat(samples)
        .map(new Guidelines()::apply)
        .containsExactly(NameSample.parse(expected, true));
  }

  @Test
  void aMentionInGumIsCutDownToItsName() throws IOException {
    String words =
        """
        1 Young _ ADJ JJ _ 2 amod _ Entity=(1-person-new
        2 Ana _ PROPN NNP _ 9 nsubj _ _
        3 Ruiz _ PROPN NNP _ 2 flat _ _
        4 of _ ADP IN _ 6 case _ _
        5 the _ DET DT _ 6 det _ Entity=(2-organization-new
        6 Bank _ PROPN NNP _ 2 nmod _ _
        7 of _ ADP IN _ 8 case _ _
        8 Peru _ PROPN NNP _ 6 nmod _ Entity=(3-place-new)2)1)
        9 met _ VERB VBD _ 0 root _ _
        10 us _ PRON PRP _ 9 obj _ Entity=(4-person-new)
        """;
    ConlluSentence sentence =
        new ConlluStream(() -> new ByteArrayInputStream(words.replace(' ', '\t').getBytes(UTF_8)))
            .read();
    assertThat(GumNames.of(sentence).getNames())
        .containsExactly(new Span(1, 3, "person"), new Span(5, 8, "organization"));
  }
}
