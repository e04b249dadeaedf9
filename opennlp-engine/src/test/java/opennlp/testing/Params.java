package opennlp.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;

/** Training parameters in one line. */
public final class Params {
  private Params() {}

  /** Takes {@code Key=value} pairs with spaces between them. The cutoff is 0 unless given. */
  public static TrainingParameters of(String pairs) {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put("Cutoff", 0);
    for (String pair : Texts.words(pairs)) {
      parameters.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return parameters;
  }

  /** A stream that can be read once, as that of a pipeline. */
  public static <T> ObjectStream<T> once(List<T> samples) {
    Iterator<T> iterator = samples.iterator();
    return () -> iterator.hasNext() ? iterator.next() : null;
  }

  /** The file of a model. */
  public static InputStream saved(BaseModel model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    model.serialize(bytes);
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
