package opennlp.recipes.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Reads the input embeddings of all-MiniLM-L6-v2 from the jar that holds its quantized ONNX export.
 */
final class MiniLm {
  private static final String TENSOR = "embeddings.word_embeddings.weight_quantized";
  private static final int ZERO_POINT = 128;

  /** Numbers, signs and other scripts are left to the features of a word's shape. */
  private static final Pattern WORD_OR_PIECE = Pattern.compile("(##)?[a-z]+");

  // Field numbers of ONNX's ModelProto, GraphProto and TensorProto.
  private static final int GRAPH = 7;
  private static final int INITIALIZER = 5;
  private static final int NAME = 8;
  private static final int RAW_DATA = 9;

  private MiniLm() {}

  static Embeddings read(Path jar) throws IOException {
    String tokenizer = new String(entry(jar, "all-minilm-l6-v2-q-tokenizer.json"), UTF_8);
    JsonObject ids =
        JsonParser.parseString(tokenizer)
            .getAsJsonObject()
            .getAsJsonObject("model")
            .getAsJsonObject("vocab");
    byte[] table = table(entry(jar, "all-minilm-l6-v2-q.onnx"));
    int width = table.length / ids.size();
    List<String> words = ids.keySet().stream().filter(WORD_OR_PIECE.asMatchPredicate()).toList();
    List<float[]> vectors = new ArrayList<>();
    for (String word : words) {
      int start = ids.get(word).getAsInt() * width;
      float[] vector = new float[width];
      for (int i = 0; i < width; i++) {
        vector[i] = Byte.toUnsignedInt(table[start + i]) - ZERO_POINT;
      }
      vectors.add(vector);
    }
    return new Embeddings(words, vectors);
  }

  private static byte[] table(byte[] onnx) throws IOException {
    ByteString graph = field(UnknownFieldSet.parseFrom(onnx), GRAPH).get(0);
    for (ByteString initializer : field(UnknownFieldSet.parseFrom(graph), INITIALIZER)) {
      UnknownFieldSet tensor = UnknownFieldSet.parseFrom(initializer);
      if (field(tensor, NAME).get(0).toStringUtf8().equals(TENSOR)) {
        return field(tensor, RAW_DATA).get(0).toByteArray();
      }
    }
    throw new IOException("The ONNX model has no tensor " + TENSOR + ".");
  }

  private static List<ByteString> field(UnknownFieldSet message, int number) {
    return message.getField(number).getLengthDelimitedList();
  }

  private static byte[] entry(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException(jar + " holds no " + name + ".");
      }
      return zip.getInputStream(entry).readAllBytes();
    }
  }
}
