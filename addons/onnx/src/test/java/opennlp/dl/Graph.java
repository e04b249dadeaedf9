package opennlp.dl;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Writes an ONNX graph. The numbers are those of the fields in ONNX's protocol buffers. */
final class Graph {
  static final int FLOAT = 1;
  static final int INT32 = 6;
  static final int INT64 = 7;

  /** An axis of any length. */
  static final int ANY = -1;

  private ByteString graph = ByteString.EMPTY;

  Graph input(String name, int type, int... shape) {
    return add(11, value(name, type, shape));
  }

  Graph output(String name, int... shape) {
    return add(12, value(name, FLOAT, shape));
  }

  /** Takes the inputs with spaces between them. */
  Graph node(String output, String operator, String inputs, ByteString... attributes) {
    List<Object> fields = new ArrayList<>(List.of(2, output, 4, operator));
    for (String input : inputs.split(" ")) {
      fields.addAll(List.of(1, input));
    }
    for (ByteString attribute : attributes) {
      fields.addAll(List.of(5, attribute));
    }
    return add(1, message(fields.toArray()));
  }

  static ByteString number(String name, int value) {
    return message(1, name, 3, value, 20, 2);
  }

  static ByteString axes(int axis) {
    return message(1, "axes", 8, axis, 20, 7);
  }

  Graph matrix(String name, float[][] rows) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * rows.length * rows[0].length);
    var floats = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    for (float[] row : rows) {
      floats.put(row);
    }
    ByteString data = ByteString.copyFrom(bytes);
    return add(5, message(1, rows.length, 1, rows[0].length, 2, FLOAT, 8, name, 9, data));
  }

  Graph index(String name, int value) {
    return add(5, message(2, INT64, 7, value, 8, name));
  }

  /** Returns a model of operator set 11. */
  byte[] model() {
    return message(1, 6, 8, message(2, 11), 7, graph.concat(message(2, "test"))).toByteArray();
  }

  /** Adds this graph to that of a model: messages that follow each other are merged. */
  byte[] after(byte[] model) {
    return ByteString.copyFrom(model).concat(message(7, graph)).toByteArray();
  }

  private Graph add(int field, ByteString part) {
    graph = graph.concat(message(field, part));
    return this;
  }

  private static ByteString value(String name, int type, int[] shape) {
    ByteString axes = ByteString.EMPTY;
    for (int length : shape) {
      axes = axes.concat(message(1, length == ANY ? ByteString.EMPTY : message(1, length)));
    }
    return message(1, name, 2, message(1, message(1, type, 2, axes)));
  }

  /** Takes field numbers and values in turn. */
  private static ByteString message(Object... fields) {
    var message = UnknownFieldSet.newBuilder();
    for (int i = 0; i < fields.length; i += 2) {
      var field = UnknownFieldSet.Field.newBuilder();
      if (fields[i + 1] instanceof Integer number) {
        field.addVarint(number);
      } else if (fields[i + 1] instanceof String text) {
        field.addLengthDelimited(ByteString.copyFromUtf8(text));
      } else {
        field.addLengthDelimited((ByteString) fields[i + 1]);
      }
      message.mergeField((Integer) fields[i], field.build());
    }
    return message.build().toByteString();
  }
}
