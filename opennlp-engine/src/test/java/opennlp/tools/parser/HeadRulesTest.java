package opennlp.tools.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadRulesTest {
  private static final String FILE = "4 VP 1 VB VP\n3 ADVP 0 RB\n";

  private static String head(HeadRules rules, String phrase) {
    Parse tree = Parse.parseParse(phrase);
    tree.updateHeads(rules);
    return tree.getChildren()[0].getHead().getCoveredText();
  }

  private static opennlp.tools.parser.lang.en.HeadRules english(String file) throws IOException {
    return new opennlp.tools.parser.lang.en.HeadRules.HeadRulesSerializer()
        .create(new ByteArrayInputStream(file.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({
    "(VP (VP (VB a)) (VB b) (VB c)), b",
    "(VP (MD a) (NN b)), a",
    "(ADVP (RB a) (RB b) (NN c)), b",
    "(OTHER (VB a) (VP (VB b) (NN c))), b",
    "(NP (NN a) (NNS b) (JJ c)), b",
    "(NP (NP (NN a)) (NP (NN b))), a",
    "(NP (JJ a) (RB b) (DT c)), b"
  })
  void theEarliestListedTagDecides(String phrase, String word) throws IOException {
    assertThat(head(english(FILE), phrase)).isEqualTo(word);
  }

  @Test
  void aSpanishHeadMayBeAPhrase() throws IOException {
    HeadRules rules = new AncoraSpanishHeadRules(new StringReader("3 S 1 V.*\n"));
    assertThat(head(rules, "(SN (SPEC (DA0FS0 la)) (GRUP.NOM (NCFS000 barca) (AQ0FS0 vieja)))"))
        .isEqualTo("barca vieja");
    assertThat(head(rules, "(S (RG ya) (VMIP3S0 llega) (RG hoy))")).isEqualTo("llega");
  }

  @Test
  void aFileIsReadAsPeopleSaveIt() throws IOException {
    StringWriter written = new StringWriter();
    english("\uFEFF# verbs\r\n4\tVP 1  VB VP \r\n\r\n3 ADVP 0 RB").serialize(written);
    assertThat(written.toString()).isEqualTo(FILE);
  }

  @Test
  void aWrongRuleNamesItsLine() {
    assertThatThrownBy(() -> english(FILE + "3 PP 1 IN TO"))
        .hasMessageContainingAll("Line 3", "4 fields follow");
    assertThatThrownBy(() -> new AncoraSpanishHeadRules(new StringReader("3 S 1 V(")))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContaining("Line 1");
  }
}
