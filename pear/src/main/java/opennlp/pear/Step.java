package opennlp.pear;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.uima.internal.Layer;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import org.jspecify.annotations.Nullable;

/**
 * A delegate of the aggregate around the user's models.
 *
 * @param own null where the suite's English model fills a gap
 */
record Step(String key, Layer layer, @Nullable ModelFile own) {
  private static final List<String> NAME_TYPES =
      List.of(
          Names.PERSON,
          Names.ORGANIZATION,
          Names.LOCATION,
          Names.DATE,
          Names.TIME,
          Names.MONEY,
          Names.PERCENTAGE);

  /** Returns a step for each model and for each layer that they need, in the order of the flow. */
  static List<Step> plan(Map<Layer, List<ModelFile>> models) throws IOException {
    Set<Layer> gaps = EnumSet.noneOf(Layer.class);
    for (List<ModelFile> files : models.values()) {
      for (ModelFile model : files) {
        findGaps(model, model.layer(), models.keySet(), gaps);
      }
    }
    List<Step> steps = new ArrayList<>();
    for (Layer layer : Layer.values()) {
      if (gaps.contains(layer)) {
        steps.add(new Step(layer.descriptor(), layer, null));
      }
      List<ModelFile> files = models.getOrDefault(layer, List.of());
      for (int i = 0; i < files.size(); i++) {
        steps.add(
            new Step(layer.descriptor() + (files.size() > 1 ? i + 1 : ""), layer, files.get(i)));
      }
    }
    return steps;
  }

  private static void findGaps(ModelFile model, Layer layer, Set<Layer> present, Set<Layer> gaps)
      throws IOException {
    for (Layer needed : layer.needs()) {
      // A chunker reads pos where there is no xpos.
      if (present.contains(needed) || (needed == Layer.XPOS && present.contains(Layer.UPOS))) {
        continue;
      }
      findGaps(model, needed, present, gaps);
      if (!ModelSlot.isEnglish(model.language())) {
        throw new IOException(
            model.file()
                + " needs the layer "
                + needed
                + ", for which the folder has no model. Add one for the language \""
                + model.language()
                + "\"; the suite's own are for English.");
      }
      gaps.add(needed);
    }
  }

  /** The model's path below the data path, which must also do as a URL. */
  String path() {
    if (own == null) {
      return Objects.requireNonNull(layer.slot()).englishResource();
    }
    return own.name().matches("[A-Za-z0-9._-]+") ? own.name() : key + "/model.bin";
  }

  /** The type that a name such as en-ner-person.bin stands for, as the model may have no labels. */
  @Nullable String nameType() {
    if (own == null || layer != Layer.NAMES) {
      return null;
    }
    String name = own.name().toLowerCase(Locale.ROOT);
    return NAME_TYPES.stream()
        .filter(type -> name.endsWith("-ner-" + shortName(type) + ".bin"))
        .findFirst()
        .orElse(null);
  }

  private static String shortName(String type) {
    return type.substring(type.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
