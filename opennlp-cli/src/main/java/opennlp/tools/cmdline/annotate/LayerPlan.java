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
 * Layers of the suite.
 *
 * @param layers in the order in which they run
 * @param models the file of each layer that has a model
 */
record LayerPlan(String language, Set<Layer> layers, Map<Layer, URL> models) implements Plan {
  /** The models go on loading while UIMA starts. */
  @Override
  public ResourceManager resources() throws ResourceInitializationException {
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

  @Override
  public AnalysisEngineDescription engine() throws IOException, InvalidXMLException {
    return Layer.aggregate(layers, language);
  }

  @Override
  public int maxChars(long heapBytes) {
    return Plan.maxChars(heapBytes, models.size(), layers.contains(Layer.PARSE));
  }
}
