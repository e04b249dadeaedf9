package opennlp.dl;

import static opennlp.dl.Graph.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import opennlp.tools.util.Span;

/** Writes exports of tiny models, which look each piece up in a table and so have known answers. */
public final class Exports {
  static final List<String> PIECES =
      List.of(
          "ann", "[PAD]", "[UNK]", "[CLS]", "[SEP]", "##ex", "bo", "acme", "lee", "inc", "oslo",
          "dutch", "good", "bad", "x", ".");
  static final List<String> LABELS =
      List.of("O", "B-PER", "I-PER", "B-ORG", "I-ORG", "S-LOC", "B-MISC");

  private Exports() {}

  /** Every test that loads ONNX Runtime comes through here first. */
  static Path write(Path folder, byte[] model, List<String> labels) throws IOException {
    assertThat(System.getenv("ORT_DISABLE_TELEMETRY"))
        .as("ORT_DISABLE_TELEMETRY, without which ONNX Runtime reports to its maker")
        .isEqualTo("1");
    Files.write(Files.createDirectories(folder).resolve("model.onnx"), model);
    StringJoiner names = new StringJoiner(",", "{\"id2label\":{", "}}");
    for (int id = labels.size() - 1; id >= 0; id--) {
      names.add("\"" + id + "\":\"" + labels.get(id) + "\"");
    }
    Files.writeString(folder.resolve("config.json"), names.toString());
    return folder;
  }

  static Path tiny(Path folder, Graph graph, List<String> labels) throws IOException {
    Files.write(write(folder, graph.model(), labels).resolve("vocab.txt"), PIECES);
    return folder;
  }

  /** A piece's label has the probability 14/20, but 24/30 for lee. Other pieces are outside. */
  static float[][] nameTable() {
    int[] labels = {1, 0, 0, 0, 0, 3, 1, 3, 2, 4, 5, 6, 0, 0, 0, 0};
    float[][] table = new float[labels.length][LABELS.size()];
    for (int piece = 0; piece < labels.length; piece++) {
      table[piece][labels[piece]] = (float) Math.log(PIECES.get(piece).equals("lee") ? 24 : 14);
    }
    return table;
  }

  static Graph lookUp(String output, float[][] table, int type, int rows, int length) {
    return new Graph()
        .input("input_ids", type, rows, length)
        .matrix("table", table)
        .node(output, "Gather", "table input_ids");
  }

  public static Path names(Path folder) throws IOException {
    Graph graph = lookUp("logits", nameTable(), Graph.INT64, ANY, ANY);
    return tiny(folder, graph.output("logits", ANY, ANY, ANY), LABELS);
  }

  /** Each good adds ln 3 to the score of praise, each bad 1000 to that of blame. */
  static Graph sums() {
    float[][] table = new float[PIECES.size()][2];
    table[PIECES.indexOf("good")][1] = (float) Math.log(3);
    table[PIECES.indexOf("bad")][0] = 1000;
    table[PIECES.indexOf("[PAD]")][0] = 5;
    return lookUp("rows", table, Graph.INT64, ANY, ANY)
        .node("sums", "ReduceSum", "rows", Graph.axes(1), Graph.number("keepdims", 0));
  }

  public static Path categories(Path folder) throws IOException {
    return tiny(folder, sums().output("sums", ANY, 2), List.of("blame", "praise"));
  }

  /** [CLS] is (3, 4), good is (9, 0), bad is (0, 8), and all else (0, 0). */
  public static Path vectors(Path folder) throws IOException {
    float[][] table = new float[PIECES.size()][2];
    table[PIECES.indexOf("[CLS]")] = new float[] {3, 4};
    table[PIECES.indexOf("good")][0] = 9;
    table[PIECES.indexOf("bad")][1] = 8;
    Graph graph = lookUp("last_hidden_state", table, Graph.INT64, ANY, ANY);
    return tiny(folder, graph.output("last_hidden_state", ANY, ANY, 2), List.of());
  }

  static InferenceOptions windows(int size, int overlap) {
    InferenceOptions options = new InferenceOptions();
    options.setDocumentSplitSize(size);
    options.setSplitOverlapSize(overlap);
    return options;
  }

  /** Returns text such as {@code 2-3 PER, 4-5 ORG}. */
  static String show(Span[] names) {
    List<String> shown = new ArrayList<>();
    Arrays.stream(names)
        .forEach(n -> shown.add(n.getStart() + "-" + n.getEnd() + " " + n.getType()));
    return String.join(", ", shown);
  }
}
