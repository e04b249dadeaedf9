package opennlp.engine.linear;

import java.io.IOException;
import opennlp.engine.text.SizeLimit;
import opennlp.engine.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads the text form of a classifier, which has the fields of the binary one on a line each. */
public final class ClassifierText {
  private final TextFile file;
  private final ClassifierOutput out = new ClassifierOutput();

  private ClassifierText(TextFile file) {
    this.file = file;
  }

  public static byte[] toBinary(TextFile file) throws IOException {
    try {
      return new ClassifierText(file).convert();
    } catch (NumberFormatException e) {
      throw file.error("A number belongs here. The classifier is damaged: copy or train it again.");
    }
  }

  private byte[] convert() throws IOException {
    String type = line();
    out.string(type);
    if (type.equals("GIS")) {
      out.count(Integer.parseInt(line()));
      out.weight(Double.parseDouble(line()));
    }
    // Outcomes, patterns and features.
    for (int list = 0; list < 3; list++) {
      int count = Integer.parseInt(line());
      out.count(count);
      for (int i = 0; i < count; i++) {
        out.string(line());
      }
    }
    for (String weight = next(); weight != null && !weight.isBlank(); weight = next()) {
      out.weight(Double.parseDouble(weight));
    }
    return out.bytes();
  }

  private String line() throws IOException {
    String line = next();
    if (line == null) {
      throw file.error("The classifier ends too early. Copy or train it again.");
    }
    return line;
  }

  private @Nullable String next() throws IOException {
    // The buffer grows by doubling.
    if (2L * out.size() > SizeLimit.bytes()) {
      throw file.error("The classifier takes " + SizeLimit.exceeded());
    }
    return file.readLine();
  }
}
