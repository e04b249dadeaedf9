package opennlp.tools.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatLimitsTest {
  @TempDir Path folder;

  private String read(Class<?> kind, String format, String content) throws IOException {
    return Reading.text(kind, format, Files.writeString(folder.resolve("a.ann"), content));
  }

  private void assertRefused(Class<?> kind, String format, String content, String phrase) {
    assertThatThrownBy(() -> read(kind, format, content))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("a.ann", phrase);
  }

  private static String adTree(int depth) {
    StringBuilder tree = new StringBuilder("<s>\nCF1-1 Sim\n");
    for (int level = 0; level < depth; level++) {
      tree.append("=".repeat(level)).append("S:np\n");
    }
    return tree + "=".repeat(depth) + "H:n(\"sim\")\tSim\n</s>\n";
  }

  private static String french(String tag) {
    return "<a><SENT><w cat='" + tag + "'>x</w></SENT></a>";
  }

  @Test
  void adPhrasesAreNestedLessThanFiveHundredDeep() throws IOException {
    assertThat(read(ChunkSample.class, "ad", adTree(499))).isEqualTo("Sim n B-NP\n");
    assertRefused(ChunkSample.class, "ad", adTree(501), "more than 500 deep");
  }

  @Test
  void aFrenchTagIsShortAndHasNoSpaceOfAnyKind() throws IOException {
    assertThat(read(Parse.class, "frenchtreebank", french("N".repeat(100)))).contains("N x)");
    for (String tag : List.of("N".repeat(101), "N\u00A0P", "N\u2003P")) {
      assertRefused(Parse.class, "frenchtreebank", french(tag), "is no tag");
    }
    // XML 1.1 allows this space in a name.
    String phrase =
        "<?xml version='1.1'?><a><SENT><N\u1680P><w cat='N'>x</w></N\u1680P></SENT></a>";
    assertRefused(Parse.class, "frenchtreebank", phrase, "makes no tree");
  }

  @Test
  void bratSpansCoverTheTextAtMostAHundredTimes() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Ida");
    String span = "T1\tPerson 0 3\tIda\n";

    assertThat(read(NameSample.class, "brat", span.repeat(100))).contains("Ida <END>");
    assertRefused(NameSample.class, "brat", span.repeat(101), ":101: The spans so far cover");
    assertRefused(
        NameSample.class, "brat", "T1\tPerson " + "0 3;".repeat(100) + "0 3", "100 times");
  }
}
