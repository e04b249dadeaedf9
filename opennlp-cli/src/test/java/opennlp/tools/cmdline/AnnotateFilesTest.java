package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotateFilesTest {
  private static final byte[] BINARY = {
    (byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13, 1, 2, 0, 0, 0, 3
  };

  @TempDir Path root;

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void theOutputIsTheSameForAnyNumberOfThreads() throws IOException {
    String text = Files.readString(Path.of("../examples/lighthouse.txt"));
    for (int i = 10; i < 40; i++) {
      write(i + ".txt", text.repeat(40 - i));
    }

    String serial = Run.annotate("", "-threads", 1, root).out();

    assertThat(serial.lines().filter(line -> line.startsWith("# newdoc"))).hasSize(30).isSorted();
    assertThat(Run.annotate("", "-threads", 4, root).out()).isEqualTo(serial);
  }

  @Test
  void badFilesAreNamedAndTheRestIsWritten() throws IOException {
    write("in/a.txt", "Dogs bark.");
    write("in/sub/c.txt", "Cats sleep.");
    write("in/.hidden", "Birds sing.");
    Files.write(root.resolve("in/b.png"), BINARY);
    Path old = write("out/b.png.conllu", "from an earlier run");

    Run run =
        Run.annotate("", "-out", root.resolve("out"), root.resolve("gone.txt"), root.resolve("in"));

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("gone.txt: no such file", "b.png", "2 of 4")
        .doesNotContain("Exception");
    assertThat(filesIn(root.resolve("out")))
        .containsExactly("a.txt.conllu", "b.png.conllu", "sub/c.txt.conllu");
    assertThat(old).hasContent("from an earlier run");
    assertThat(root.resolve("out/sub/c.txt.conllu"))
        .content(UTF_8)
        .contains("# text = Cats sleep.");
  }

  @Test
  void earlierOutputInTheInputFolderIsNoInput() throws IOException {
    write("a.txt", "Dogs bark.");

    Run.annotate("", "-out", root, root);
    Run.annotate("", "-out", root, "-format", "xmi", root);

    assertThat(filesIn(root)).containsExactly("a.txt", "a.txt.conllu", "a.txt.xmi");
  }

  @Test
  void aFileThatOnlyLooksLikeOutputIsInput() throws IOException {
    write("in/page.html", "Dogs bark.");

    Run.annotate("", "-layers", "tokens", "-out", root, root.resolve("in"));

    assertThat(filesIn(root)).containsExactly("in/page.html", "page.html.conllu");
  }

  @Test
  void aFileIsReadOnceThoughItIsGivenTwiceOrALinkLeadsBack() throws IOException {
    Path file = write("sub/a.txt", "Dogs bark.");
    Files.createSymbolicLink(root.resolve("sub/up"), root);

    assertThat(Run.annotate("", "-layers", "tokens", file, root, root.resolve("sub"), file).out())
        .containsOnlyOnce("# newdoc");
  }

  @Test
  void resumingKeepsWhatIsThere() throws IOException {
    write("in/a.txt", "Dogs bark.");
    write("in/b.txt", "Cats sleep.");
    Path done = write("out/a.txt.conllu", "from an earlier run");

    Run.annotate("", "-layers", "tokens", "-resume", "-out", done.getParent(), root.resolve("in"));

    assertThat(done).hasContent("from an earlier run");
    assertThat(filesIn(done.getParent())).containsExactly("a.txt.conllu", "b.txt.conllu");
  }

  @Test
  void aTerminalShowsABarWithRateAndTimeLeft() throws IOException {
    Path file = write("a.txt", "Dogs bark. ".repeat(1000));
    Object[] command = {"Annotate", "-layers", "tokens", "-out", root, file};

    assertThat(Run.on(true, CLI.TOOLS, new byte[0], command).err())
        .containsPattern("\rAnnotating 100% .* 11/11 kB \\(\\S+ / 0:00:00\\) \\S+ kB/s");
    assertThat(Run.on(false, CLI.TOOLS, new byte[0], command).err()).doesNotContain("\r");
  }

  @Test
  void filesOfOneNameGetDistinctIdsAndNeverOverwriteEachOther() throws IOException {
    Path first = write("a/my text.txt", "Dogs bark.");
    Path second = write("b/my text.txt", "Cats sleep.");

    assertThat(Run.annotate("", first, second).out())
        .contains("sent_id = my_text.txt-1\n", "sent_id = my_text.txt~2-1\n");
    Run run = Run.annotate("", "-out", root.resolve("out"), first, second);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(first.toString(), second.toString());
    assertThat(root.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void theEncodingIsDetected(String encoding) {
    byte[] text = "José sings.".getBytes(Charset.forName(encoding));

    assertThat(Run.of(CLI.TOOLS, text, "Annotate").out()).contains("# text = José sings.");
  }

  @Test
  void aGivenEncodingIsStrict() {
    byte[] text = "Fine.\nJosé sings.".getBytes(Charset.forName("windows-1252"));

    Run run = Run.of(CLI.TOOLS, text, "Annotate", "-encoding", "UTF-8");

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).startsWith("standard input:2:").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "-threads, 0, at least 1",
    "-threads, many, 'many'",
    "-format, yaml, 'yaml'",
    "-resume, -, needs the -out folder",
    "-encoding, runes, not a known encoding",
    "-format, xmi, Add -out"
  })
  void aBadOptionIsExplained(String option, String value, String message) throws IOException {
    Run run = Run.annotate("", option, value, write("a.txt", "A."), write("b.txt", "B."));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }
}
