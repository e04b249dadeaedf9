package opennlp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.testing.Zips;
import opennlp.tools.util.featuregen.BrownCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the fuzzer's table in working order, and tries the damage that it is slow to think of. */
class ReadersTest {
  private static final String MANIFEST = "manifest.properties";

  @TempDir static Path folder;

  static Stream<Reader> readers() throws IOException {
    return Readers.all(folder).values().stream();
  }

  static List<String> models() throws IOException {
    return Seeds.models();
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aReaderAcceptsItsSeedAndSurvivesPartOfIt(Reader reader) {
    assertThatCode(() -> reader.action().read(reader.seed())).doesNotThrowAnyException();
    for (int length : new int[] {0, reader.seed().length / 2}) {
      assertThatCode(() -> reader.accepts(Arrays.copyOf(reader.seed(), length)))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void anExceptionThatIsNotDocumentedIsAFinding() {
    Reader careless =
        new Reader(
            "careless", new byte[0], IllegalArgumentException.class, input -> Integer.parseInt(""));

    assertThatThrownBy(() -> careless.accepts(new byte[0]))
        .isInstanceOf(NumberFormatException.class);
  }

  @ParameterizedTest
  @MethodSource("models")
  void anEntryMayBeMissingOrOfAnotherKind(String file) throws IOException {
    Map<String, byte[]> entries = Zips.entries(Seeds.stored(file));
    List<String> names = new ArrayList<>(entries.keySet());
    names.addAll(List.of("generator.featuregen", "ngram.dictionary", "tags.tagdict", "lemmas.txt"));
    for (String name : names) {
      Map<String, byte[]> changed = new LinkedHashMap<>(entries);
      changed.remove(name);
      assertSurvives(file, changed, "without " + name);

      String serializer = BrownCluster.BrownClusterSerializer.class.getName();
      String manifest = new String(entries.get(MANIFEST), UTF_8);
      changed.put(name, new byte[0]);
      changed.put(
          MANIFEST, (manifest + "serializer-class-" + name + "=" + serializer).getBytes(UTF_8));
      assertSurvives(file, changed, "with clusters for " + name);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aPropertyMayHaveAnyValue(String file) throws IOException {
    Map<String, byte[]> entries = Zips.entries(Seeds.stored(file));
    String manifest = new String(entries.get(MANIFEST), UTF_8);
    for (String line : manifest.lines().filter(each -> !each.contains("Train")).toList()) {
      for (String value : List.of("", "(")) {
        String changed = line.substring(0, line.indexOf('=') + 1) + value;
        entries.put(MANIFEST, (manifest + changed).getBytes(UTF_8));
        assertSurvives(file, entries, changed);
      }
    }
  }

  private static void assertSurvives(String file, Map<String, byte[]> entries, String change) {
    Reader reader = new Reader(file, new byte[0], input -> ModelReaders.use(file, input));
    assertThatCode(() -> reader.accepts(Zips.of(entries))).as(change).doesNotThrowAnyException();
  }
}
