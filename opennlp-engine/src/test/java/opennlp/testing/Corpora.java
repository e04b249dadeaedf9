package opennlp.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;

/** Corpora in memory, read as files are. */
public final class Corpora {
  private Corpora() {}

  public static ObjectStream<String> lines(String text) throws IOException {
    return new PlainTextByLineStream(() -> Texts.stream(text), UTF_8);
  }

  /** The rest of the stream. */
  public static <T> List<T> all(ObjectStream<T> stream) throws IOException {
    List<T> samples = new ArrayList<>();
    for (T sample = stream.read(); sample != null; sample = stream.read()) {
      samples.add(sample);
    }
    return samples;
  }

  /** The rest of the stream, with each sample in its native format. */
  public static List<String> printed(ObjectStream<?> stream) throws IOException {
    return all(stream).stream().map(String::valueOf).toList();
  }
}
