package opennlp.dl.internal;

import static opennlp.dl.AbstractDL.ATTENTION_MASK;
import static opennlp.dl.AbstractDL.INPUT_IDS;
import static opennlp.dl.AbstractDL.TOKEN_TYPE_IDS;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.TensorInfo;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.tools.util.InvalidFormatException;

/** The inputs and the output that a model declares, and how a batch is laid out in them. */
final class Signature {
  private static final String POSITION_IDS = "position_ids";
  private static final List<String> KNOWN =
      List.of(INPUT_IDS, ATTENTION_MASK, TOKEN_TYPE_IDS, POSITION_IDS);
  private static final Set<OnnxJavaType> INTEGERS = Set.of(OnnxJavaType.INT64, OnnxJavaType.INT32);
  private static final Set<OnnxJavaType> FLOATS =
      Set.of(OnnxJavaType.FLOAT, OnnxJavaType.FLOAT16, OnnxJavaType.BFLOAT16);

  private final Map<String, OnnxJavaType> types = new HashMap<>();
  private final String output;
  private final int fixedRows;
  private final int fixedLength;
  private final boolean hasBatchAxis;

  Signature(
      Path model, Map<String, NodeInfo> inputs, Map<String, NodeInfo> outputs, List<String> wanted)
      throws InvalidFormatException {
    long[] shape = null;
    for (NodeInfo input : inputs.values()) {
      if (!KNOWN.contains(input.getName())
          || !(input.getInfo() instanceof TensorInfo tensor)
          || !INTEGERS.contains(tensor.type)
          || tensor.getShape().length != 2) {
        throw new InvalidFormatException(
            model
                + " needs the input "
                + input.getName()
                + " in a form that cannot be given. Inputs must be integers of the shape [batch, pieces], named from "
                + KNOWN
                + ".");
      }
      types.put(input.getName(), tensor.type);
      shape = input.getName().equals(INPUT_IDS) ? tensor.getShape() : shape;
    }
    if (shape == null) {
      throw new InvalidFormatException(
          model + " has no input " + INPUT_IDS + ". Give a model that reads text.");
    }
    fixedRows = (int) Math.max(0, shape[0]);
    fixedLength = (int) Math.max(0, shape[1]);
    NodeInfo read =
        outputs.get(wanted.stream().filter(outputs::containsKey).findFirst().orElse(""));
    read = read == null ? outputs.values().iterator().next() : read;
    output = read.getName();
    if (!(read.getInfo() instanceof TensorInfo tensor) || !FLOATS.contains(tensor.type)) {
      throw new InvalidFormatException(
          model + " gives no floats as " + output + ". Export it with the output " + wanted + ".");
    }
    hasBatchAxis = tensor.getShape().length > 1;
  }

  String output() {
    return output;
  }

  /** The only size of batch that the model takes, or 0 if it takes any. */
  int fixedRows() {
    return fixedRows;
  }

  /** The only length of a row that the model takes, or 0 if it takes any. */
  int fixedLength() {
    return fixedLength;
  }

  /** Tells whether the output is declared with a row for each text of a batch. */
  boolean hasBatchAxis() {
    return hasBatchAxis;
  }

  /** Tells whether the model can be told to ignore padding. */
  boolean hasMask() {
    return types.containsKey(ATTENTION_MASK);
  }

  /** Returns an array of rows for each input. A batch of fixed size is filled with its last row. */
  Map<String, Object> inputs(List<int[]> rows, int padding) {
    int length = length(rows);
    Map<String, Object> inputs = new HashMap<>();
    types.forEach(
        (name, type) -> {
          int[][] values = new int[Math.max(fixedRows, rows.size())][];
          Arrays.setAll(
              values, i -> row(name, rows.get(Math.min(i, rows.size() - 1)), length, padding));
          inputs.put(name, type == OnnxJavaType.INT32 ? values : widen(values));
        });
    return inputs;
  }

  private int length(List<int[]> rows) {
    return rows.stream().mapToInt(row -> row.length).reduce(fixedLength, Math::max);
  }

  private static int[] row(String input, int[] ids, int length, int padding) {
    int[] row = new int[length];
    switch (input) {
      case INPUT_IDS -> Arrays.setAll(row, i -> i < ids.length ? ids[i] : padding);
      case ATTENTION_MASK -> Arrays.fill(row, 0, ids.length, 1);
      case POSITION_IDS -> Arrays.setAll(row, i -> i);
      default -> {}
    }
    return row;
  }

  private static long[][] widen(int[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).asLongStream().toArray())
        .toArray(long[][]::new);
  }

  /**
   * Cuts an output of the shape [batch, pieces, width], [batch, width] or [width] into its rows.
   */
  List<Scores> scores(FloatBuffer values, long[] shape, List<int[]> rows) throws OrtException {
    boolean perPiece = shape.length == 3;
    int width = shape.length == 0 ? 0 : (int) shape[shape.length - 1];
    int size = perPiece ? length(rows) * width : width;
    if (size == 0 || values.remaining() != Math.max(fixedRows, rows.size()) * size) {
      throw new OrtException(
          "The output "
              + output
              + " has the shape "
              + Arrays.toString(shape)
              + ", but must be [batch, pieces, scores] or [batch, scores].");
    }
    List<Scores> scores = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      scores.add(new Scores(values.slice(row * size, size), width, perPiece));
    }
    return scores;
  }
}
