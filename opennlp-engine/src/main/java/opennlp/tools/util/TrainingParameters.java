package opennlp.tools.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import opennlp.engine.container.Manifest;
import opennlp.engine.text.TextFile;
import opennlp.tools.ml.TrainingListener;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a training run. Keys ignore case. A key may lie in a namespace, written {@code
 * namespace.Key} in a file; null is the namespace of plain keys.
 */
public class TrainingParameters {
  public static final String ALGORITHM_PARAM = "Algorithm";
  public static final String TRAINER_TYPE_PARAM = "TrainerType";
  public static final String ITERATIONS_PARAM = "Iterations";
  public static final String CUTOFF_PARAM = "Cutoff";
  public static final String THREADS_PARAM = "Threads";

  private final Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private TrainingListener listener = new TrainingListener() {};

  public TrainingParameters() {}

  public TrainingParameters(TrainingParameters other) {
    values.putAll(other.values);
    listener = other.listener;
  }

  public TrainingParameters(Map<String, ?> values) {
    this.values.putAll(values);
  }

  /** Reads a properties file, in any encoding that is detected. The stream stays open. */
  public TrainingParameters(InputStream in) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(TextFile.read(in, "training parameters", null)));
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(
          "The training parameters have a malformed escape. Write a backslash as two.", e);
    }
    for (String key : properties.stringPropertyNames()) {
      values.put(key, properties.getProperty(key, "").strip());
    }
  }

  /** Maximum entropy, 100 iterations, and a cutoff of 5. */
  public static TrainingParameters defaultParams() {
    return new TrainingParameters(
        Map.of(
            ALGORITHM_PARAM,
            "MAXENT",
            TRAINER_TYPE_PARAM,
            "Event",
            ITERATIONS_PARAM,
            100,
            CUTOFF_PARAM,
            5));
  }

  /** Has the progress of training reported, on the thread that trains. */
  public void setListener(TrainingListener listener) {
    this.listener = listener;
  }

  public TrainingListener getListener() {
    return listener;
  }

  public @Nullable String algorithm() {
    return algorithm(null);
  }

  public @Nullable String algorithm(@Nullable String namespace) {
    return getStringParameter(namespace, ALGORITHM_PARAM, null);
  }

  public Map<String, String> getSettings() {
    return getSettings(null);
  }

  /** The keys of a namespace, without its prefix, and their values as text. */
  public Map<String, String> getSettings(@Nullable String namespace) {
    Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    getObjectSettings(namespace).forEach((key, value) -> settings.put(key, value.toString()));
    return Collections.unmodifiableMap(settings);
  }

  public Map<String, Object> getObjectSettings() {
    return getObjectSettings(null);
  }

  /** The keys of a namespace, without its prefix, and their values as they were put. */
  public Map<String, Object> getObjectSettings(@Nullable String namespace) {
    String prefix = keyOf(namespace, "");
    Map<String, Object> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    values.forEach(
        (key, value) -> {
          if (namespace == null ? key.indexOf('.') < 0 : key.startsWith(prefix)) {
            settings.put(key.substring(prefix.length()), value);
          }
        });
    return Collections.unmodifiableMap(settings);
  }

  /** The parameters of a namespace as plain ones, with this listener. */
  public TrainingParameters getParameters(@Nullable String namespace) {
    TrainingParameters parameters = new TrainingParameters(getObjectSettings(namespace));
    parameters.listener = listener;
    return parameters;
  }

  public void put(String key, String value) {
    values.put(key, value);
  }

  public void put(@Nullable String namespace, String key, String value) {
    values.put(keyOf(namespace, key), value);
  }

  public void put(String key, int value) {
    values.put(key, value);
  }

  public void put(@Nullable String namespace, String key, int value) {
    values.put(keyOf(namespace, key), value);
  }

  public void put(String key, double value) {
    values.put(key, value);
  }

  public void put(@Nullable String namespace, String key, double value) {
    values.put(keyOf(namespace, key), value);
  }

  public void put(String key, boolean value) {
    values.put(key, value);
  }

  public void put(@Nullable String namespace, String key, boolean value) {
    values.put(keyOf(namespace, key), value);
  }

  public void putIfAbsent(String key, String value) {
    values.putIfAbsent(key, value);
  }

  public void putIfAbsent(@Nullable String namespace, String key, String value) {
    values.putIfAbsent(keyOf(namespace, key), value);
  }

  public void putIfAbsent(String key, int value) {
    values.putIfAbsent(key, value);
  }

  public void putIfAbsent(@Nullable String namespace, String key, int value) {
    values.putIfAbsent(keyOf(namespace, key), value);
  }

  public void putIfAbsent(String key, double value) {
    values.putIfAbsent(key, value);
  }

  public void putIfAbsent(@Nullable String namespace, String key, double value) {
    values.putIfAbsent(keyOf(namespace, key), value);
  }

  public void putIfAbsent(String key, boolean value) {
    values.putIfAbsent(key, value);
  }

  public void putIfAbsent(@Nullable String namespace, String key, boolean value) {
    values.putIfAbsent(keyOf(namespace, key), value);
  }

  public @Nullable String getStringParameter(String key, @Nullable String fallback) {
    return getStringParameter(null, key, fallback);
  }

  public @Nullable String getStringParameter(
      @Nullable String namespace, String key, @Nullable String fallback) {
    Object value = values.get(keyOf(namespace, key));
    return value == null ? fallback : value.toString();
  }

  public int getIntParameter(String key, int fallback) {
    return getIntParameter(null, key, fallback);
  }

  public int getIntParameter(@Nullable String namespace, String key, int fallback) {
    return parse(keyOf(namespace, key), fallback, Integer::valueOf, "a whole number");
  }

  public double getDoubleParameter(String key, double fallback) {
    return getDoubleParameter(null, key, fallback);
  }

  public double getDoubleParameter(@Nullable String namespace, String key, double fallback) {
    return parse(keyOf(namespace, key), fallback, Double::valueOf, "a number, such as 0.1");
  }

  public boolean getBooleanParameter(String key, boolean fallback) {
    return getBooleanParameter(null, key, fallback);
  }

  public boolean getBooleanParameter(@Nullable String namespace, String key, boolean fallback) {
    return parse(
        keyOf(namespace, key), fallback, TrainingParameters::parseBoolean, "true or false");
  }

  /** Writes a properties file. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    Properties properties = new Properties();
    values.forEach((key, value) -> properties.setProperty(key, value.toString()));
    out.write(Manifest.store(properties));
  }

  private <T> T parse(String key, T fallback, Function<String, T> parser, String expected) {
    Object value = values.get(key);
    try {
      return value == null ? fallback : parser.apply(value.toString().strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The training parameter " + key + " is " + value + ", but must be " + expected + ".", e);
    }
  }

  private static Boolean parseBoolean(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(text);
    }
    return Boolean.valueOf(text);
  }

  private static String keyOf(@Nullable String namespace, String key) {
    return namespace == null ? key : namespace + "." + key;
  }
}
