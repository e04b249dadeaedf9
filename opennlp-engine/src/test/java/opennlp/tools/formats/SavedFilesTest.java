package opennlp.tools.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import opennlp.engine.text.TextFile;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.postag.POSDictionary;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, and the files that are no corpora. */
class SavedFilesTest {
  private static InputStream saved(Saved saved, String text) throws IOException {
    return new ByteArrayInputStream(saved.bytes(text));
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void dictionariesAndParametersAreReadHoweverTheyWereSaved(Saved way) throws IOException {
    String xml =
        "<?xml version='1.0' encoding='UTF-8'?>\n<dictionary>\n"
            + "\t<entry tags='NN'><token>café</token></entry>\n</dictionary>\n";

    assertThat(new Dictionary(saved(way, xml)).asStringSet()).containsExactly("café");
    assertThat(POSDictionary.create(saved(way, xml)).getTags("café")).containsExactly("NN");
    assertThat(
            new DictionaryLemmatizer(saved(way, "cafés\tNNS\tcafé\n\nb\tN\tc\n"))
                .lemmatize(new String[] {"cafés"}, new String[] {"NNS"}))
        .containsExactly("café");
    TrainingParameters parameters =
        new TrainingParameters(saved(way, "Algorithm=PERCEPTRON\n\n# é\nCutoff\t= 3\n"));
    assertThat(parameters.algorithm()).isEqualTo("PERCEPTRON");
    assertThat(parameters.getIntParameter("Cutoff", 0)).isEqualTo(3);
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() throws IOException {
    byte[] xml =
        "<?xml version='1.0' encoding='KOI8-R'?><dictionary><entry><token>да</token></entry></dictionary>"
            .getBytes(Charset.forName("KOI8-R"));

    assertThat(new Dictionary(new ByteArrayInputStream(xml)).asStringSet()).containsExactly("да");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Zoë", "да", "”", "😀"})
  void aStrayByteBeforeUtf8IsAnErrorOnItsOwnLine(String later) throws IOException {
    for (int distance : new int[] {0, 16_370, 50_000}) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      file.write("one\ncafé\n".getBytes(ISO_8859_1));
      file.write(("\n".repeat(distance) + "abcd" + later).getBytes(UTF_8));

      assertThatThrownBy(
              () -> TextFile.read(new ByteArrayInputStream(file.toByteArray()), "in", null))
          .hasMessageStartingWith("in:2: The byte 0xE9 is not valid UTF-8 here, but later text is");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"„groß“", "«CAFÉ»", "à café…”", "é só a IRMÃ” já"})
  void windows1252ThatHappensToLookLikeUtf8IsStillRead(String text) throws IOException {
    assertThat(TextFile.read(saved(Saved.WINDOWS_1252, text), "in", null)).isEqualTo(text);
  }
}
