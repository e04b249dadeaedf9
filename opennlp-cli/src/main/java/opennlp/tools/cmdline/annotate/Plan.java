package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import opennlp.uima.internal.Layer;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.PendingModel;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.InvalidXMLException;

/**
 * What a run annotates.
 *
 * @param layers in the order in which they run
 * @param models the file of each layer that has a model
 */
record Plan(String language, Set<Layer> layers, Map<Layer, URL> models) {
  private static final long BYTES_PER_MODEL = 25 << 20;

  /** Returns a resource manager that has the models. They go on loading while UIMA starts. */
  ResourceManager loadModels() throws ResourceInitializationException {
    Map<ModelSlot<?>, PendingModel> pending = new LinkedHashMap<>();
    // The engine starts its annotators from the first on, and loads a model that nobody has begun.
    List<Layer> lastFirst = new ArrayList<>(models.keySet());
    lastFirst.sort(Comparator.reverseOrder());
    for (Layer layer : lastFirst) {
      ModelSlot<?> slot = Objects.requireNonNull(layer.slot());
      pending.put(slot, new PendingModel(slot, Objects.requireNonNull(models.get(layer))));
    }
    pending.values().forEach(ForkJoinPool.commonPool()::execute);
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    SharedModels shared = SharedModels.of(manager);
    pending.forEach((slot, model) -> shared.put(slot, language, model));
    return manager;
  }

  /** Describes the aggregate of the layers' annotators. */
  AnalysisEngineDescription aggregate() throws IOException, InvalidXMLException {
    return Layer.aggregate(layers, language);
  }

  /** Returns how many characters of ordinary text fit into a heap beside the models. */
  int maxChars(long heapBytes) {
    long free = Math.max(heapBytes / 8, heapBytes - models.size() * BYTES_PER_MODEL);
    // What a character takes as annotations and output, with a margin.
    int bytesPerChar = layers.contains(Layer.PARSE) ? 600 : 200;
    return (int) Math.min(Integer.MAX_VALUE, free / bytesPerChar);
  }
}
