package opennlp.tools.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;

class DictionaryTest {
  private static final String VARIANTS =
      "<dictionary><entry><token>US.</token></entry><entry><token> us. </token></entry></dictionary>";

  @Test
  void markupInTokensSurvivesSaving() throws IOException {
    Dictionary dictionary = Texts.dictionary("<b> & \"x\"", "New York", "😀");
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    dictionary.serialize(xml);
    Dictionary read = new Dictionary(new ByteArrayInputStream(xml.toByteArray()));
    assertThat(read).containsExactlyElementsOf(dictionary);
    assertThat(read.contains(new StringList("NEW", "york"))).isTrue();
    assertThat(read.asStringSet().contains("New")).isFalse();
    assertThat(read.getMaxTokenCount()).isEqualTo(3);
  }

  @Test
  void aFileKeepsEntriesThatDifferInCaseButThePeersModelsDoNot() throws IOException {
    assertThat(new Dictionary(Texts.stream(VARIANTS)).asStringSet()).containsExactly("US.", "us.");
    SentenceModel model =
        new SentenceModel(
            TinyModel.sentences().with("abbreviations.dictionary", VARIANTS).stream());
    assertThat(model.getAbbreviations().asStringSet()).containsExactly("US.");
  }

  @Test
  void faultsHaveTheirLine() {
    assertThatThrownBy(() -> new Dictionary(Texts.stream("<dictionary>\n\n<entry/></dictionary>")))
        .hasMessageStartingWith("line 3: This <entry> has no <token>");
    assertThatThrownBy(() -> new Dictionary(Texts.stream("<html/>")))
        .hasMessageContaining("<html>");
    assertThatThrownBy(() -> Texts.dictionary("a\u0000").serialize(new ByteArrayOutputStream()))
        .hasMessageContaining("U+0000");
  }

  @Test
  void aListOfEntriesMayStartWithAByteOrderMark() throws IOException {
    assertThat(Dictionary.parseOneEntryPerLine(new StringReader("\uFEFFbarn  owl\r\n\r\nDr.")))
        .isEqualTo(Texts.dictionary("barn owl", "Dr."));
  }
}
