package opennlp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job, with all layers and an annotator of the user's, to two executors. */
class ClusterIT {
  private static final String JOB_JAR = System.getProperty("job.jar");
  private static final int GOOD_DOCUMENTS = 40;
  private static final List<String> SENTENCES =
      List.of(
          "Ana Ruiz left Oslo on Friday, and she took her dog along.",
          "The harbour board paid $4.5 million for the old lighthouse.",
          "Its keeper, Tom Berg, didn't want to leave it.",
          "Prices at the café rose by 12% 😀 last week.",
          "Who told Siemens about <script> & \"quotes\"?",
          "They will meet in Lisbon at 9:30 a.m.\n\n");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir static Path folder;

  private static Path input;
  private static Path descriptor;
  private static String log;
  private static final Map<String, JsonNode> ROWS = new TreeMap<>();

  @BeforeAll
  static void submit() throws Exception {
    input = writeCorpus();
    descriptor = Probe.describe(folder.resolve("probed.xml"), "OpenNlpTextAnalyzer");
    String output = folder.resolve("parquet").toString();
    log =
        new LoopbackCluster(folder.resolve("spark"))
            .submit(
                "--jars=" + probeJar(),
                "--files=" + descriptor,
                JOB_JAR,
                "-pipeline",
                "probed.xml",
                "-out",
                output,
                input.toString());
    for (Row row : LocalSpark.session().read().parquet(output).collectAsList()) {
      String id = row.getAs("id");
      assertThat(ROWS.put(id.substring(id.lastIndexOf('/') + 1), JSON.readTree(row.json())))
          .isNull();
    }
  }

  @Test
  void givesTheAnnotationsOfTheCommandLineOnOneMachine() throws Exception {
    Path expected = folder.resolve("json");
    List<String> command = new ArrayList<>(LoopbackCluster.java());
    command.addAll(List.of("-jar", System.getProperty("cli.jar"), "Annotate", "-layers", "all"));
    command.addAll(List.of("-format", "json", "-out", expected.toString(), input.toString()));
    Path messages = folder.resolve("annotate.log");
    new ProcessBuilder(command).redirectError(messages.toFile()).start().waitFor();
    assertThat(messages).content().contains("binary file");

    for (int i = 0; i < GOOD_DOCUMENTS; i++) {
      ObjectNode json = (ObjectNode) JSON.readTree(expected.resolve(i + ".txt.json").toFile());
      assertThat(asAnnotateWritesIt(ROWS.get(i + ".txt"))).isEqualTo(json.without("id"));
    }
    for (String layer : List.of("tokens", "chunks", "names", "trees", "mentions")) {
      assertThat(ROWS.values()).as(layer).anyMatch(row -> !row.get(layer).isEmpty());
    }
  }

  @Test
  void loadsTheModelsOnceInEachOfTwoExecutors() throws IOException {
    List<String> loaders = Probe.events(descriptor, "load");

    assertThat(loaders).hasSize(LoopbackCluster.EXECUTORS).doesNotHaveDuplicates();
    assertThat(Probe.events(descriptor, "document"))
        .hasSize(GOOD_DOCUMENTS + 1)
        .hasSameElementsAs(loaders);
  }

  @Test
  void keepsARowWithAnErrorForEachBadDocument() {
    assertThat(ROWS).hasSize(GOOD_DOCUMENTS + 2);
    assertThat(ROWS.get("binary").get("error").asText()).contains("binary file");
    assertThat(ROWS.get("poisoned").get("error").asText()).isEqualTo("This text is poisoned.");
    assertThat(log).contains("Wrote 42 documents", "2 could not be annotated");
  }

  @Test
  void packsTheCreditsOfTheModelsAndNothingOfSpark() throws IOException {
    try (JarFile jar = new JarFile(JOB_JAR)) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE")))
          .asString(UTF_8)
          .contains("UIMA", "CC BY-SA");
      assertThat(jar.stream().map(JarEntry::getName))
          .noneMatch(name -> name.matches("(org/apache/(spark|hadoop)|org/slf4j|scala)/.*"));
    }
  }

  /** Undoes the documented differences between a row and the JSON. */
  private static JsonNode asAnnotateWritesIt(JsonNode row) {
    ObjectNode json = row.deepCopy();
    assertThat(json.remove("error").isNull()).isTrue();
    String text = json.get("text").asText();
    for (JsonNode sentence : json.get("sentences")) {
      assertThat(((ObjectNode) sentence).remove("text").asText())
          .isEqualTo(text.substring(sentence.get("begin").asInt(), sentence.get("end").asInt()));
    }
    JsonNode nodes = json.get("trees");
    ArrayNode roots = json.putArray("trees");
    for (JsonNode node : nodes) {
      ((ObjectNode) node).putArray("children");
      JsonNode parent = ((ObjectNode) node).remove("parent");
      (parent.isNull() ? roots : (ArrayNode) nodes.get(parent.asInt()).get("children")).add(node);
    }
    return json.without("id");
  }

  private static Path writeCorpus() throws IOException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    Random random = new Random(1);
    List<String> sentences = new ArrayList<>(SENTENCES);
    for (int i = 0; i < GOOD_DOCUMENTS; i++) {
      Collections.shuffle(sentences, random);
      Files.writeString(
          corpus.resolve(i + ".txt"), String.join(" ", sentences.subList(0, i % sentences.size())));
    }
    Files.write(corpus.resolve("binary"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 13, 0, 1, 2});
    Files.writeString(corpus.resolve("poisoned"), "Some poison.");
    return corpus;
  }

  private static Path probeJar() throws IOException {
    Path file = folder.resolve("probe.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Class<?> type : List.of(Probe.class, Probe.Model.class)) {
        String name = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          in.transferTo(jar);
        }
      }
    }
    return file;
  }
}
