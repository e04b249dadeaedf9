package opennlp.tools.ml.model;

import java.io.File;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads events whose features may end in a value, as in {@code height=1.75}. */
public final class RealValueFileEventStream extends FileEventStream {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  public RealValueFileEventStream(File file) throws IOException {
    super(file);
  }

  public RealValueFileEventStream(String fileName) throws IOException {
    super(fileName);
  }

  public RealValueFileEventStream(String fileName, @Nullable String encoding) throws IOException {
    super(fileName, encoding);
  }

  /** Cuts the values off the features in the array, and returns them; null if none has one. */
  public static float @Nullable [] parseContexts(String[] features) {
    float[] values = new float[features.length];
    boolean any = false;
    for (int i = 0; i < features.length; i++) {
      int sign = features[i].lastIndexOf('=');
      String value = features[i].substring(sign + 1);
      values[i] = 1;
      if (sign > 0 && NUMBER.matcher(value).matches()) {
        values[i] = Float.parseFloat(value);
        features[i] = features[i].substring(0, sign);
        any = true;
      }
    }
    return any ? values : null;
  }

  @Override
  Event toEvent(String outcome, String[] features) {
    return new Event(outcome, features, parseContexts(features));
  }
}
