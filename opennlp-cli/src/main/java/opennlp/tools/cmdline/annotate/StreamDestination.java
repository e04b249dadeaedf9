package opennlp.tools.cmdline.annotate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.cas.CAS;

/** All documents in one stream. */
final class StreamDestination implements Destination {
  private final OutputFormat format;
  private final Map<Input, String> ids = new HashMap<>();

  StreamDestination(OutputFormat format) {
    this.format = format;
  }

  @Override
  public boolean holds(Path file) {
    return false;
  }

  @Override
  public void prepare(List<Input> inputs) throws ToolFailure {
    if (inputs.size() > 1 && !format.concatenates()) {
      throw ToolFailure.usage(
          "A file in "
              + format.extension()
              + " format holds one document, but there are "
              + inputs.size()
              + ". Add -out DIR.");
    }
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < inputs.size(); i++) {
      String id = OutputFormat.documentId(inputs.get(i).name());
      while (!taken.add(id)) {
        id += "~" + (i + 1);
      }
      ids.put(inputs.get(i), id);
    }
  }

  @Override
  public byte[] write(Input input, CAS cas) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(cas, Objects.requireNonNull(ids.get(input)), bytes);
    return bytes.toByteArray();
  }
}
