package opennlp.tools.formats.conllu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.junit.jupiter.api.Test;

class ConlluCorefSampleStreamTest {
  /** Takes comments, empty lines, and lines of ID, form and last column. */
  private static ObjectStream<CorefSample> stream(String lines) throws IOException {
    byte[] file =
        lines
            .replaceAll("(?m)^([0-9][^ ]*) ([^ ]+) ", "$1\t$2\t_\tNOUN\t_\t_\t_\t_\t_\t")
            .getBytes(UTF_8);
    return new ConlluCorefSampleStream(new ConlluStream(() -> new ByteArrayInputStream(file)));
  }

  @Test
  void nestedMentionsAreReadOnSyntacticWords() throws IOException {
    CorefSample sample =
        stream(
                """
        # speaker = Ada
        1-2 I'm _
        1 I Entity=(1)
        2 'm _
        3 my Entity=(2(1)|SpaceAfter=No
        4 boss Other=1|Entity=2)

        1 She Entity=(e2-person-new)
        2 her Entity=(2)
        """)
            .read();

    assertThat(sample).hasToString("1:1 I | 1:3 my\n1:3 my boss | 2:2 her\n");
    assertThat(sample.sentences().get(0).tokens()).containsExactly("I", "'m", "my", "boss");
    assertThat(sample.sentences().get(0).tags()).containsOnly("NOUN");
    assertThat(sample.sentences())
        .extracting(sentence -> sentence.speaker())
        .containsExactly("Ada", null);
  }

  @Test
  void attributesEmptyNodesAndGapsDoNotGetInTheWay() throws IOException {
    assertThat(
            stream(
                    """
        0.1 _ Entity=(e1-person-new(e3)
        1 a Entity=(e1-person-giv:act)
        2 b Entity=e1)
        3 c Entity=(e1[1/2]-person)(e2)
        4 d Entity=(e2)
        5 e Entity=(e1[2/2]-person)
        """)
                .read())
        .hasToString("1:1 a b | 1:1 a | 1:3 c\n");
  }

  @Test
  void eachDocumentHasEntitiesOfItsOwn() throws IOException {
    ObjectStream<CorefSample> samples =
        stream(
            """
        # newdoc id = one
        1 a Entity=(1)
        2 b Entity=(1)

        # newdoc
        1 c Entity=(1)
        2 d Entity=(1)
        """);

    assertThat(samples.read()).hasToString("1:1 a | 1:2 b\n");
    samples.reset();
    assertThat(samples.read()).hasToString("1:1 a | 1:2 b\n");
    assertThat(samples.read()).hasToString("1:1 c | 1:2 d\n");
    assertThat(samples.read()).isNull();
  }

  @Test
  void aFaultIsReportedWithItsPlace() {
    Map.of(
            "(4",
            "\"4\" at word 2 is never closed",
            "4)",
            "is closed but not open",
            "4",
            "is no list of brackets",
            "()",
            "is no list of brackets")
        .forEach(
            (value, message) ->
                assertThatThrownBy(() -> stream("1 a _\n\n1 b _\n2 c Entity=" + value).read())
                    .isInstanceOf(InvalidFormatException.class)
                    .hasMessageContainingAll(":3: ", "word 2", message));
  }
}
