package opennlp.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a model file by hand, with weights that a test can add up in its head. */
public final class TinyModel {
  private final Properties manifest = new Properties();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();
  private final Map<String, double[]> weights = new LinkedHashMap<>();
  private final String entry;
  private final String[] outcomes;
  private String type = "GIS";

  public TinyModel(String component, String entry, String... outcomes) {
    this.entry = entry;
    this.outcomes = outcomes;
    set("Component-Name", component).set("Language", "en").set("OpenNLP-Version", "2.5.0");
  }

  public static TinyModel sentences() {
    return new TinyModel("SentenceDetectorME", "sent.model", "n", "s").set("useTokenEnd", "true");
  }

  public static TinyModel tokens() {
    return new TinyModel("TokenizerME", "token.model", "F", "T")
        .set("useAlphaNumericOptimization", "false");
  }

  public static TinyModel tags(String... tags) {
    return new TinyModel("POSTaggerME", "pos.model", tags);
  }

  public TinyModel type(String type) {
    this.type = type;
    return this;
  }

  public TinyModel set(String key, String value) {
    manifest.setProperty(key, value);
    return this;
  }

  /** A feature with one weight per outcome. */
  public TinyModel weigh(String feature, double... row) {
    weights.put(feature, row);
    return this;
  }

  public TinyModel with(String name, String content) {
    return with(name, content.getBytes(UTF_8));
  }

  public TinyModel with(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  public byte[] classifier() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(type);
    if (type.equals("GIS")) {
      out.writeInt(1);
      out.writeDouble(1);
    }
    out.writeInt(outcomes.length);
    StringBuilder pattern = new StringBuilder().append(weights.size());
    for (int i = 0; i < outcomes.length; i++) {
      out.writeUTF(outcomes[i]);
      pattern.append(' ').append(i);
    }
    out.writeInt(1);
    out.writeUTF(pattern.toString());
    out.writeInt(weights.size());
    for (String name : weights.keySet()) {
      out.writeUTF(name);
    }
    for (double[] row : weights.values()) {
      for (double weight : row) {
        out.writeDouble(weight);
      }
    }
    return bytes.toByteArray();
  }

  public byte[] bytes() throws IOException {
    Map<String, byte[]> all = new LinkedHashMap<>();
    all.put(entry, classifier());
    all.putAll(entries);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Map.Entry<String, byte[]> content : all.entrySet()) {
        zip.putNextEntry(new ZipEntry(content.getKey()));
        zip.write(content.getValue());
      }
      zip.putNextEntry(new ZipEntry("manifest.properties"));
      manifest.store(zip, null);
    }
    return bytes.toByteArray();
  }

  public InputStream stream() throws IOException {
    return new ByteArrayInputStream(bytes());
  }
}
