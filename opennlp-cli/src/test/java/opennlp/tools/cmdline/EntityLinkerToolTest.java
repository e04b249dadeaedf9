package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.entitylinker.EntityLinker;
import opennlp.tools.entitylinker.EntityLinkerProperties;
import opennlp.tools.entitylinker.GazetteerLinker;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntityLinkerToolTest {
  @TempDir Path folder;
  private Path properties;

  /** A user's linker, which reports what it was given as the type of its one span. */
  public static final class Echo implements EntityLinker<Span> {
    private String greeting;

    @Override
    public void init(EntityLinkerProperties properties) throws IOException {
      greeting = properties.getProperty("greeting", "");
    }

    @Override
    public List<Span> find(String text, Span[] sentences, Span[][] tokens, Span[][] names) {
      return List.of(
          new Span(
              0,
              1,
              greeting
                  + text.replace('\n', '/')
                  + Arrays.deepToString(new Object[] {sentences, tokens, names})));
    }

    @Override
    public List<Span> find(
        String text, Span[] sentences, Span[][] tokens, Span[][] names, int sentence) {
      throw new UnsupportedOperationException();
    }
  }

  @BeforeEach
  void configure() throws IOException {
    Files.writeString(
        folder.resolve("places.tsv"),
        "id\tname\ttype\tparent\tpopulation\tlat\tlon\nk\tKent\tcounty\na1\tAsh\ttown\tk\t9\t51.5\t-1\na2\tAsh\ttown\t\t999\n");
    properties =
        Files.write(
            folder.resolve("linker.properties"),
            List.of(
                "linker.location=" + GazetteerLinker.class.getName(),
                "gazetteer.file=places.tsv",
                "linker.echo=" + Echo.class.getName(),
                "greeting=hi:"));
  }

  @Test
  void aLinkerGetsExactSpansAndTheLastDocumentToo() {
    Run run =
        Run.piped(
            "\nIn  <START:x> New York <END>\nOh\n \n\nEnd",
            "EntityLinker",
            "-type",
            "echo",
            properties);

    assertThat(run.out())
        .isEqualTo(
            """
            [0..1) hi:In New York /Oh /[[[0..11), [13..15)], [[[0..2), [3..6), [7..11)], [[13..15)]], [[[1..3) x], []]]
            [0..1) hi:End /[[[0..3)], [[[0..3)]], [[]]]
            """);
    assertThat(run.err()).contains("Total: 3 sent");
  }

  @Test
  void spansPrintThemselves() {
    assertThat(Run.piped("<START:location> Kent <END>\n", "EntityLinker", properties).out())
        .isEqualTo(
            "LinkedSpan\nsentenceid=0\nsearchTerm=Kent\nlinkedEntries=\n[\tBaseLink\n\titemParentID=, \n"
                + "\titemID=k, \n\titemName=Kent, \n\titemType=county, \n"
                + "\tscoreMap={score=1.0, prominence=0.0, match=1.0, context=0.0}\n]\n\n");
  }

  @Test
  void aTableHasARowForEachLinkAndDocumentsStandAlone() {
    String input =
        """
        <START:person> Ash <END> left .
        To <START:location> Ash <END> , <START:location> Kent <END>

        <START:location> Ash <END>
        """;

    assertThat(
            Run.piped(input, "EntityLinker", "-format", "tsv", properties).out().replace('\t', '|'))
        .isEqualTo(
            """
            document|sentence|start|end|text|rank|id|name|type|parent|score|latitude|longitude
            0|1|1|2|Ash|0|a1|Ash|town|k|8.00|51.50000|-1.00000
            0|1|1|2|Ash|1|a2|Ash|town||4.00||
            0|1|3|4|Kent|0|k|Kent|county||5.02||
            1|0|0|1|Ash|0|a2|Ash|town||4.00||
            1|0|0|1|Ash|1|a1|Ash|town|k|2.00|51.50000|-1.00000
            """);
  }

  @Test
  void aSpanWithoutLinksHasOneRow() {
    assertThat(
            Run.piped("a\n", "EntityLinker", "-type", "echo", "-format", "tsv", properties).out())
        .endsWith("longitude\n0\t0\t0\t1" + "\t".repeat(9) + "\n");
  }

  @Test
  void badMarkupStopsTheRunAfterTheDocumentsBeforeIt() {
    Run run = Run.piped("<START> Kent <END>\n\n<START> Ash\n", "EntityLinker", properties);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.out()).contains("itemID=k");
    assertThat(run.err()).contains("standard input:3: ");
  }

  @Test
  void badConfigurationIsExplained() throws IOException {
    Run untyped = Run.tool("EntityLinker", "-type", "person", properties);
    Files.writeString(folder.resolve("places.tsv"), "name\tpopulation\nAsh\tmany\n");
    Run malformed = Run.tool("EntityLinker", properties);

    assertThat(List.of(untyped.status(), malformed.status())).containsOnly(255);
    assertThat(untyped.err())
        .contains("linker.properties: The property linker.person names no class");
    assertThat(malformed.err()).contains("places.tsv:2: The population is \"many\"");
  }
}
