package opennlp.tools.entitylinker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityLinkerFactoryTest {
  private static final String GAZETTEER = GazetteerLinker.class.getName();
  private static final String[] TYPED = {
    "[Ash] <START:GPE> Ash <END> <START:person> Ash <END> <START> Ash <END>"
  };

  @TempDir Path folder;

  @BeforeEach
  void writeGazetteer() throws IOException {
    Files.writeString(folder.resolve("towns.tsv"), "name\n" + "Ash\n".repeat(300));
  }

  private EntityLinkerProperties properties(String... lines) throws IOException {
    return new EntityLinkerProperties(
        Files.write(folder.resolve("linker.properties"), List.of(lines)).toFile());
  }

  private List<LinkedSpan<GazetteerLink>> find(String type, String... more) throws IOException {
    String key = type.isEmpty() ? "linker" : "linker." + type;
    EntityLinkerProperties properties =
        properties(
            key + "=" + GAZETTEER + " ", "gazetteer.file=\"towns.tsv\"", String.join("\n", more));
    EntityLinker<?> linker =
        type.isEmpty()
            ? EntityLinkerFactory.getLinker(properties)
            : EntityLinkerFactory.getLinker(type, properties);
    return Linking.find((GazetteerLinker) linker, TYPED);
  }

  @Test
  void aGazetteerLinksTheTypesThatItIsConfiguredFor() throws IOException {
    assertThat(find("location"))
        .extracting(Span::getType)
        .containsExactly("location", "GPE", "default");
    assertThat(find("person")).extracting(Span::getType).containsExactly("person", "default");
    assertThat(find("")).hasSize(4);
    assertThat(find("location", "gazetteer.types=Person, gpe"))
        .extracting(Span::getType)
        .containsExactly("GPE", "person", "default");
  }

  @Test
  void theNumberOfLinksIsLimited() throws IOException {
    assertThat(find("").get(0).getLinkedEntries()).hasSize(5);
    assertThat(find("", "gazetteer.maxLinks=200").get(0).getLinkedEntries()).hasSize(200);
  }

  @ParameterizedTest
  @CsvSource({
    "gazetteer.file=, gazetteer.file is missing",
    "gazetteer.file=none.tsv, There is no file",
    "gazetteer.maxlinks=1, gazetteer.maxlinks is unknown",
    "gazetteer.maxLinks=0, from 1 to 200",
    "gazetteer.encoding=latin99, gazetteer.encoding is",
    "linker=no.Such, cannot be loaded",
    "linker=java.lang.Thread, but it is none",
    "path=C:\\users, Write a backslash as two"
  })
  void aBadPropertyIsNamedWithItsFile(String line, String message) {
    assertThatThrownBy(() -> find("", line))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("linker.properties: ", message);
  }

  @Test
  void aTypeNeedsItsOwnLinker() {
    assertThatThrownBy(
            () -> EntityLinkerFactory.getLinker("person", properties("linker=" + GAZETTEER)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("linker.person names no class");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16"})
  void propertiesAreReadInEachEncoding(String encoding) throws IOException {
    EntityLinkerProperties properties =
        new EntityLinkerProperties(new ByteArrayInputStream("town=Köln\n".getBytes(encoding)));

    assertThat(properties.getProperty("town", "")).isEqualTo("Köln");
    assertThat(properties.getProperty("river", "none")).isEqualTo("none");
  }
}
