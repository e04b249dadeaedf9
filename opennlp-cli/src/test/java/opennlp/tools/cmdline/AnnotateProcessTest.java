package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.cas.CAS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: a kill, and a small heap. */
@Timeout(120)
class AnnotateProcessTest {
  private static final String STALL = "stall";
  private static final String PIPELINE =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>true</primitive>
        <annotatorImplementationName>opennlp.tools.cmdline.AnnotateProcessTest$Stalling</annotatorImplementationName>
        <analysisEngineMetaData>
          <name>Stalling</name>
          <typeSystemDescription>
            <imports><import name="opennlp.uima.TypeSystem"/></imports>
          </typeSystemDescription>
        </analysisEngineMetaData>
      </analysisEngineDescription>
      """;

  @TempDir Path root;

  /** Marks each text as a sentence. In a process that is to be killed, it hangs on one of them. */
  public static final class Stalling extends CasAnnotator_ImplBase {
    @Override
    public void process(CAS cas) {
      String text = cas.getDocumentText();
      while (text.equals(STALL) && Boolean.getBoolean(STALL)) {
        LockSupport.park();
      }
      cas.addFsToIndexes(
          cas.createAnnotation(
              cas.getTypeSystem().getType("opennlp.uima.Sentence"), 0, text.length()));
    }
  }

  private Object[] arguments(String out, String... more) throws IOException {
    Path pipeline = Files.writeString(root.resolve("Stalling.xml"), PIPELINE);
    return Stream.concat(
            Stream.of("-pipeline", pipeline, "-format", "json", "-threads", 2),
            Stream.concat(
                Stream.of("-out", root.resolve(out), root.resolve("in")), Stream.of(more)))
        .toArray();
  }

  private Process start(String option, Object[] arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), CLI.class.getName(), "Annotate"));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(root.resolve("in")).resolve(name), text);
  }

  private static String line(String text) {
    return "{\"text\": \"" + text + "\"}\n";
  }

  private Map<String, String> filesIn(String folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (File file : root.resolve(folder).toFile().listFiles()) {
      files.put(file.getName(), Files.readString(file.toPath(), ISO_8859_1));
    }
    return files;
  }

  @Test
  void aKilledRunIsResumedToTheFilesOfAnUnbrokenOne() throws Exception {
    write("a.txt", "Dogs bark.");
    // The line that stalls is in the third batch of 256, and the second has a bad line.
    write(
        "b.jsonl",
        "bad\n" + line("Hi.").repeat(400) + "worse\n" + line("Ho.").repeat(200) + line(STALL));
    write("c.txt", STALL);
    write("d.txt", "Cats sleep.");
    Run.annotate("", arguments("unbroken"));

    Process process = start("-D" + STALL + "=true", arguments("out"));
    try {
      assertThat(process.inputReader(UTF_8).lines().anyMatch(err -> err.contains("b.jsonl:402")))
          .isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }

    assertThat(filesIn("out"))
        .containsKey("a.txt.json")
        .doesNotContainKeys("b.jsonl.json", "c.txt.json", "d.txt.json");
    // A kill can also come in the middle of a write.
    for (File draft : root.resolve("out").toFile().listFiles(file -> file.length() > 10_000)) {
      Files.writeString(draft.toPath(), "{\"id\": \"half", StandardOpenOption.APPEND);
    }

    Run resumed = Run.annotate("", arguments("out", "-resume"));

    assertThat(resumed.err()).contains("annotated: " + (603 - 512 + 2) + ".", "done before: 1.");
    assertThat(resumed.status()).isEqualTo(255);
    assertThat(filesIn("out")).hasSize(5).isEqualTo(filesIn("unbroken"));
  }

  @Test
  void aCorpusLargerThanTheHeapPassesAndWhatIsTooLongIsNamed() throws Exception {
    String text = "word ".repeat(800);
    write("a.jsonl", line(text.repeat(100)) + line(text).repeat(10_000));
    write("b.txt", text.repeat(100));

    Process process = start("-Xmx32m", arguments("out"));
    String err = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isEqualTo(255);
    assertThat(err)
        .contains("a.jsonl:1: is too long", "b.txt: has too many characters", "2 of 10002");
    assertThat(Files.size(root.resolve("out/a.jsonl.json"))).isGreaterThan(40_000_000);
  }
}
