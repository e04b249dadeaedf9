package opennlp.dl;

import static opennlp.dl.Graph.ANY;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Exports of the quantized all-MiniLM-L6-v2: as it is, and with linear heads that are fitted here.
 * It runs the model without the code under test, on pieces that are cut by hand.
 */
final class MiniLm implements AutoCloseable {
  static final List<String> NAME_LABELS = List.of("O", "I-PER", "I-ORG", "I-LOC");
  static final List<String> CATEGORIES = List.of("sport", "food");

  private static final int WIDTH = 384;
  private static final String[] PEOPLE = {"mary", "tom", "susan", "joe", "kim", "peter", "al"};
  private static final String[] FIRMS = {"google", "boeing", "ac ##me", "sony", "ibm"};
  private static final String[] PLACES = {"paris", "texas", "berlin", "china"};
  private static final String[] FRAMES = {
    "1 met 1 at 2 .",
    "the shop owner 1 works for 2 in 3 .",
    "annex staff saw 1 near 3 .",
    "2 hired 1 last year .",
    "in 3 , a hotel manager called 1 ."
  };
  private static final String[] TOPICS = {
    "the team won the match", "ba ##ke the bread with butter",
    "he scored a goal", "the soup needs salt",
    "tennis players train hard", "we ate rice and fish"
  };

  final Path vectors;

  private final byte[] model = resource("all-minilm-l6-v2-q.onnx");
  private final byte[] tokenizer = resource("all-minilm-l6-v2-q-tokenizer.json");
  private final Path folder;
  private final JsonObject ids;
  private final OrtSession.SessionOptions options;
  private final OrtSession session;

  MiniLm(Path folder) throws IOException, OrtException {
    this.folder = folder;
    vectors = export("vectors", model, List.of());
    ids =
        JsonParser.parseString(new String(tokenizer, StandardCharsets.UTF_8))
            .getAsJsonObject()
            .getAsJsonObject("model")
            .getAsJsonObject("vocab");
    OrtEnvironment environment = OrtEnvironment.getEnvironment();
    options = new OrtSession.SessionOptions();
    options.setIntraOpNumThreads(1);
    session = environment.createSession(model, options);
  }

  /** Takes pieces with spaces between them. Returns their vectors, and those of [CLS] and [SEP]. */
  float[][] states(String pieces) throws OrtException {
    long[] row =
        Arrays.stream(("[CLS] " + pieces + " [SEP]").split(" "))
            .mapToLong(piece -> ids.get(piece).getAsLong())
            .toArray();
    try (OnnxTensor words = tensor(row);
        OnnxTensor mask = tensor(Arrays.stream(row).map(id -> 1).toArray());
        OnnxTensor types = tensor(new long[row.length]);
        OrtSession.Result result =
            session.run(
                Map.of("input_ids", words, "attention_mask", mask, "token_type_ids", types))) {
      return ((float[][][]) result.get(0).getValue())[0];
    }
  }

  /** The head is fitted to the first piece of each word, in frames that are filled with names. */
  Path names() throws IOException, OrtException {
    String[][] fillers = {null, PEOPLE, FIRMS, PLACES};
    int[] used = new int[fillers.length];
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < 4 * FRAMES.length; i++) {
      List<String> pieces = new ArrayList<>();
      List<int[]> labelled = new ArrayList<>();
      for (String word : FRAMES[i % FRAMES.length].split(" ")) {
        int label = word.matches("\\d") ? Integer.parseInt(word) : 0;
        String filled = label == 0 ? word : fillers[label][used[label]++ % fillers[label].length];
        labelled.add(new int[] {pieces.size() + 1, label});
        pieces.addAll(List.of(filled.split(" ")));
      }
      float[][] states = states(String.join(" ", pieces));
      labelled.forEach(word -> samples.add(new Sample(states[word[0]], word[1])));
    }
    Graph head =
        new Graph()
            .matrix("head", fit(samples, NAME_LABELS.size()))
            .node("logits", "MatMul", "last_hidden_state head")
            .output("logits", ANY, ANY, NAME_LABELS.size());
    return export("names", head.after(model), NAME_LABELS);
  }

  /** The head reads the vector of [CLS]. */
  Path categories() throws IOException, OrtException {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < TOPICS.length; i++) {
      samples.add(new Sample(states(TOPICS[i])[0], i % 2));
    }
    Graph head =
        new Graph()
            .index("first", 0)
            .matrix("head", fit(samples, CATEGORIES.size()))
            .node("cls", "Gather", "last_hidden_state first", Graph.number("axis", 1))
            .node("logits", "MatMul", "cls head")
            .output("logits", ANY, CATEGORIES.size());
    return export("categories", head.after(model), CATEGORIES);
  }

  private record Sample(float[] vector, int label) {}

  /** Logistic regression, by stochastic gradient descent. */
  private static float[][] fit(List<Sample> samples, int labels) {
    float[][] weights = new float[WIDTH][labels];
    for (int step = 0; step < 50 * samples.size(); step++) {
      Sample sample = samples.get(step % samples.size());
      double[] odds = new double[labels];
      for (int i = 0; i < WIDTH * labels; i++) {
        odds[i % labels] += sample.vector[i / labels] * weights[i / labels][i % labels];
      }
      Arrays.setAll(odds, label -> Math.exp(odds[label]));
      double sum = Arrays.stream(odds).sum();
      for (int i = 0; i < WIDTH * labels; i++) {
        double error = (i % labels == sample.label ? 1 : 0) - odds[i % labels] / sum;
        weights[i / labels][i % labels] += (float) (0.02 * error * sample.vector[i / labels]);
      }
    }
    return weights;
  }

  private Path export(String name, byte[] graph, List<String> labels) throws IOException {
    Path export = Exports.write(folder.resolve(name), graph, labels);
    Files.write(export.resolve("tokenizer.json"), tokenizer);
    return export;
  }

  private static OnnxTensor tensor(long[] row) throws OrtException {
    return OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), new long[][] {row});
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = MiniLm.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  @Override
  public void close() throws OrtException {
    session.close();
    options.close();
  }
}
