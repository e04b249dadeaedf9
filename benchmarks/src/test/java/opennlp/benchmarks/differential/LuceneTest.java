package opennlp.benchmarks.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Component;
import opennlp.tools.util.Span;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.opennlp.OpenNLPTokenizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lucene's released jars give the same terms, offsets and types on our jar as on the peer's. */
class LuceneTest {
  @TempDir static Path folder;
  private static List<String> peer;

  @BeforeAll
  static void runOnThePeer() throws Exception {
    for (String task : List.of("sentence", "tokens", "pos", "lemmas")) {
      Files.write(folder.resolve(task + ".bin"), ModelFiles.official("en", task));
    }
    Files.write(
        folder.resolve("chunks.bin"),
        Task.CHUNKS.train(
            Side.OLD_PEER, "Algorithm=MAXENT Iterations=10 Cutoff=1", Material.toy()));
    Files.write(folder.resolve("names.bin"), ToyModels.of(Component.NAMES, "MAXENT"));
    Files.writeString(folder.resolve("lemmas.tsv"), "the\tDET\tthat\n");
    String toy =
        ToyCorpus.sentences(1).stream().limit(9).map(Sentence::text).collect(joining("\n"));
    Files.writeString(folder.resolve("text.txt"), OwnText.prose("en").get(0) + "\n" + toy);
    // Lucene 9 does not link with 2.5.12, which lacks sentPosDetect(String).
    peer = onClassPath(Side.OLD_PEER);

    assertThat(peer)
        .anyMatch(line -> line.matches("tags .* NOUN"))
        .anyMatch(line -> line.matches("lemmas be .* AUX"))
        .anyMatch(line -> line.matches("lemmas that .* DET"))
        .anyMatch(line -> line.matches("chunks .* B-NP"))
        .anyMatch(line -> line.startsWith("names "));
  }

  private static List<String> client(Path output) {
    return List.of(
        "-XX:TieredStopAtLevel=1", LuceneClient.class.getName(), folder + "", output + "");
  }

  private static List<String> onClassPath(Side side) throws Exception {
    Path output = folder.resolve(side + ".txt");
    assertThat(side.java(client(output))).contains("engine in unnamed module");
    return Files.readAllLines(output);
  }

  @Test
  void onTheClassPath() throws Exception {
    assertThat(onClassPath(Side.OURS)).isEqualTo(peer);
  }

  @Test
  void onTheModulePathWithNoOtherLibrary() throws Exception {
    Path output = folder.resolve("modules.txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--module-path");
    command.add(
        Stream.of(Span.class, Analyzer.class, CustomAnalyzer.class, OpenNLPTokenizer.class)
            .map(type -> BuildFolder.origin(type).toString())
            .collect(joining(File.pathSeparator)));
    command.add("--add-modules=org.apache.lucene.analysis.opennlp");
    command.add("--class-path=" + BuildFolder.origin(LuceneClient.class));
    command.addAll(client(output));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("engine in module org.apache.opennlp.tools");
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(output)).isEqualTo(peer);
  }
}
