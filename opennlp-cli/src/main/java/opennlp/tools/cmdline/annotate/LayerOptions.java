package opennlp.tools.cmdline.annotate;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.uima.internal.Layer;
import opennlp.uima.internal.ModelSlot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which layers are annotated, and with which models. */
final class LayerOptions {
  private static final String ALL = "all";

  @Option(
      names = "-layers",
      paramLabel = "LAYER",
      split = ",",
      description =
          "Any of sentences, tokens, upos, xpos, lemmas, chunks, names, quantities, parse and coref, or all. What a layer needs is added. Default: all but parse and coref.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "-lang",
      paramLabel = "CODE",
      description =
          "The language. Any but English gets the official models on the class path: sentences, tokens, upos and lemmas. Default: en.")
  private String language = "en";

  @Option(
      names = "-model",
      paramLabel = "LAYER=FILE",
      description = "A model of your own for a layer, which is then annotated. May be repeated.")
  private Map<String, Path> ownModels = new LinkedHashMap<>();

  @Option(
      names = "-pipeline",
      paramLabel = "FILE",
      description =
          "The descriptor of any UIMA analysis engine, or a PEAR, to run in place of -layers.")
  private @Nullable Path pipeline;

  /**
   * Finds the model of every layer that is to run, given the one that the output needs. Reads none.
   */
  Plan plan(Layer least) throws ToolFailure, IOException {
    if (pipeline == null) {
      return layerPlan(least);
    }
    if (!names.isEmpty() || !ownModels.isEmpty()) {
      throw ToolFailure.usage(
          "A -pipeline brings its own layers and models. Leave out -layers and -model.");
    }
    return OwnPlan.of(pipeline, language);
  }

  private Plan layerPlan(Layer least) throws ToolFailure, IOException {
    Map<Layer, URL> files = ownFiles();
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    add(least, layers);
    files.keySet().forEach(layer -> add(layer, layers));
    for (Layer layer : chosen()) {
      add(layer, layers);
    }
    if (layers.contains(Layer.QUANTITIES) && !ModelSlot.isEnglish(language)) {
      throw ToolFailure.usage(
          "The rules for quantities know only English. Leave that layer out of -layers.");
    }
    StringJoiner missing = new StringJoiner("\n");
    for (Layer layer : layers) {
      ModelSlot<?> slot = layer.slot();
      try {
        if (slot != null && !files.containsKey(layer)) {
          files.put(layer, slot.locate(language, LayerOptions.class.getClassLoader()));
        }
      } catch (FileNotFoundException e) {
        missing.add("Layer " + layer + ": " + e.getMessage());
      }
    }
    if (missing.length() > 0) {
      throw ToolFailure.data(
          missing
              + "\nName jars in the variable CLASSPATH, give a file with -model LAYER=FILE, or choose other -layers.");
    }
    return new LayerPlan(language, layers, files);
  }

  private List<Layer> chosen() throws ToolFailure {
    List<Layer> chosen = new ArrayList<>();
    for (String name : names) {
      chosen.addAll(
          name.equalsIgnoreCase(ALL) ? List.of(Layer.values()) : List.of(named("-layers", name)));
    }
    return chosen.isEmpty() ? Layer.defaults(language) : chosen;
  }

  private Map<Layer, URL> ownFiles() throws ToolFailure, IOException {
    Map<Layer, URL> files = new EnumMap<>(Layer.class);
    for (Map.Entry<String, Path> own : ownModels.entrySet()) {
      Layer layer = named("-model", own.getKey());
      if (layer.slot() == null) {
        throw ToolFailure.usage("The layer " + layer + " has rules, and takes no model.");
      }
      if (!Files.isRegularFile(own.getValue())) {
        throw ToolFailure.data(own.getValue() + ": no such file, for the layer " + layer + ".");
      }
      files.put(layer, own.getValue().toUri().toURL());
    }
    return files;
  }

  private static Layer named(String option, String name) throws ToolFailure {
    for (Layer layer : Layer.values()) {
      if (layer.name().equalsIgnoreCase(name.strip())) {
        return layer;
      }
    }
    throw ToolFailure.usage(
        option
            + " has '"
            + name
            + "', which is no layer. Use any of "
            + Arrays.toString(Layer.values())
            + ".");
  }

  private static void add(Layer layer, Set<Layer> layers) {
    layers.add(layer);
    layer.needs().forEach(needed -> add(needed, layers));
  }
}
