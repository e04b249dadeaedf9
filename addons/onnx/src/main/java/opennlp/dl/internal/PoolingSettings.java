package opennlp.dl.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import opennlp.dl.InferenceOptions;
import opennlp.dl.Pooling;

/** How a sentence vector is made of the vectors of its pieces. */
public record PoolingSettings(Pooling pooling, boolean unitLength) {
  private static final Map<String, Pooling> MODES =
      Map.of(
          "cls", Pooling.CLS,
          "cls_token", Pooling.CLS,
          "mean", Pooling.MEAN,
          "mean_tokens", Pooling.MEAN,
          "max", Pooling.MAX,
          "max_tokens", Pooling.MAX);
  private static final String MODE = "pooling_mode";
  private static final String REMEDY = "Choose a pooling to get the vectors of the encoder alone.";

  /** Where the options are silent, takes the vector of [CLS] as it is. */
  public static PoolingSettings of(InferenceOptions options) {
    return new PoolingSettings(
        Objects.requireNonNullElse(options.getPooling(), Pooling.CLS),
        Objects.requireNonNullElse(options.getUnitLength(), false));
  }

  /** Where the options are silent, follows the files of sentence-transformers in a folder. */
  public static PoolingSettings of(InferenceOptions options, Path folder) throws IOException {
    Pooling chosen = options.getPooling();
    boolean unitLength = false;
    for (Json module : Json.readIfPresent(folder.resolve("modules.json")).elements()) {
      String type = module.get("type").text("");
      unitLength |= type.endsWith("Normalize");
      if (chosen == null && !type.matches(".*(Transformer|Pooling|Normalize)")) {
        throw module.error("is a " + type + ", which is not supported. " + REMEDY);
      }
    }
    return new PoolingSettings(
        chosen == null ? stored(folder.resolve("1_Pooling/config.json")) : chosen,
        Objects.requireNonNullElse(options.getUnitLength(), unitLength));
  }

  private static Pooling stored(Path file) throws IOException {
    Json config = Json.readIfPresent(file);
    List<String> modes = new ArrayList<>();
    for (String key : config.keys()) {
      if (key.equals(MODE)) {
        modes.add(config.get(key).text(""));
      } else if (key.startsWith(MODE + "_") && config.get(key).flag(false)) {
        modes.add(key.substring(MODE.length() + 1));
      }
    }
    Pooling pooling = modes.isEmpty() ? Pooling.CLS : MODES.get(String.join("+", modes));
    if (pooling == null) {
      throw config.error("asks for the pooling " + modes + ", which is not supported. " + REMEDY);
    }
    return pooling;
  }
}
