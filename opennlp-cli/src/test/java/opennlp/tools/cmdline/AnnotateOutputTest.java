package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import opennlp.uima.Token;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.CasFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotateOutputTest {
  @Test
  void standardInputBecomesConllu() {
    Run run = Run.annotate("Results\n\nThe dogs\r\n  barked.");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
        # newdoc id = stdin
        # sent_id = stdin-1
        # text = Results
        1\tResults\tresult\tNOUN\tNNS\t_\t_\t_\t_\tChunk=B-NP

        # sent_id = stdin-2
        # text = The dogs barked.
        1\tThe\tthe\tDET\tDT\t_\t_\t_\t_\tChunk=B-NP
        2\tdogs\tdog\tNOUN\tNNS\t_\t_\t_\t_\tChunk=I-NP
        3\tbarked\tbark\tVERB\tVBD\t_\t_\t_\t_\tChunk=B-VP|SpaceAfter=No
        4\t.\t.\tPUNCT\t.\t_\t_\t_\t_\t_

        """);
  }

  @Test
  void theManualShowsWhatTheToolPrints() throws IOException {
    String manual = Files.readString(Path.of("../docs/cli.md"));

    assertThat(manual).contains(Run.annotate("Ana Ruiz left Oslo on Friday.\n").out().strip());
    assertThat(manual).contains(Run.annotate("", "help").out());
  }

  @Test
  void theManualShowsTheJsonOfADocument() throws IOException {
    String manual = Files.readString(Path.of("../docs/cli.md"));
    int start = manual.indexOf("```json") + "```json".length();

    String json = Run.annotate("Ana left.", "-format", "json", "-layers", "all").out();

    assertThat(json).hasLineCount(1);
    assertThat(JsonParser.parseString(json))
        .isEqualTo(JsonParser.parseString(manual.substring(start, manual.indexOf("```", start))));
  }

  @Test
  void jsonKeepsAnyTextAndItsOffsets() {
    String text = "😀 \"Dogs\"\u000b\\ bark \0 at\u2028</script>.\r\n".repeat(500);

    JsonObject json =
        JsonParser.parseString(Run.annotate(text, "-format", "json", "-encoding", "UTF-8").out())
            .getAsJsonObject();

    assertThat(json.get("text").getAsString()).isEqualTo(text);
    assertThat(json.getAsJsonArray("tokens").asList().stream().map(JsonElement::getAsJsonObject))
        .hasSizeGreaterThan(3000)
        .allMatch(
            token ->
                text.substring(token.get("begin").getAsInt(), token.get("end").getAsInt())
                    .equals(token.get("text").getAsString()));
  }

  @Test
  void markupInTheTextIsNoMarkupInThePage() {
    String page =
        Run.annotate("A </script><script>alert(1)</script> <!-- b", "-format", "html").out();

    assertThat(page)
        .contains(">A &lt;/script&gt;&lt;script&gt;alert(1)&lt;/script&gt; &lt;!-- b<")
        .doesNotContain("<script>", "<!--");
  }

  @Test
  void aControlCharacterHasAStandInOnThePageAndStaysInItsData() {
    String page = Run.annotate("a\0b\u000bc", "-format", "html", "-encoding", "UTF-8").out();

    assertThat(page)
        .contains(">a\uFFFDb c<", "\"a\\u0000b\\u000bc\"")
        .doesNotContain("\0", "\u000b");
  }

  @Test
  void aContractionIsTwoWords() {
    assertThat(Run.annotate("I don't know.").out())
        .contains("# text = I don't know.", "\tdo\tdo\tAUX\tVBP\t", "\tn't\tnot\tPART\tRB\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n\t\n"})
  void blankTextGivesNothing(String text) {
    Run run = Run.annotate(text);

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anyTextGivesTenFilledColumnsAndLosesNoCharacter() {
    String[] pieces = {
      "dog", "Cat", " ", " ", "\n", "\n\n", "\t", "\r", "\u00a0", "\u2028", "\u000b", ".", "?", "#",
      "_", "\"", "é", "😀", "don't", "犬"
    };
    Random random = new Random(11);
    String text =
        random.ints(5000, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());

    StringBuilder forms = new StringBuilder();
    for (String block : Run.annotate(text).out().split("\n\n", 0)) {
      StringBuilder sentence = new StringBuilder();
      for (String line : block.lines().filter(row -> !row.startsWith("# ")).toList()) {
        String[] columns = line.split("\t", -1);
        assertThat(columns).hasSize(10).allMatch(column -> column.matches("(?U)\\S+"));
        forms.append(columns[1]);
        sentence.append(columns[1]).append(columns[9].endsWith("SpaceAfter=No") ? "" : " ");
      }
      assertThat(block).contains("\n# text = " + sentence.toString().strip() + "\n");
    }
    assertThat(forms).hasToString(text.replaceAll("(?U)\\s", ""));
  }

  @Test
  void xmiKeepsOffsetsWhereXmlCannotHoldTheText() throws Exception {
    String text = "Dogs\u000bbark at <b> & \"😀\" \0 all day.\r\nCats sleep through most of it.";
    Run run = Run.annotate(text, "-format", "xmi", "-encoding", "UTF-8");

    CAS cas = CasFactory.createCas();
    XmiCasDeserializer.deserialize(new ByteArrayInputStream(run.out().getBytes(UTF_8)), cas);

    assertThat(cas.getDocumentText())
        .isEqualTo(text.replace('\u000b', ' ').replace('\0', '\uFFFD'));
    assertThat(cas.select(Token.class).map(Token::getCoveredText))
        .startsWith("Dogs", "bark")
        .endsWith("of", "it", ".");
    assertThat(cas.select(Token.class).map(Token::getLemma)).contains("dog", "cat");
  }
}
