package opennlp.uima.internal;

import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import opennlp.tools.util.model.BaseModel;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.resource.ConfigurationManager;
import org.apache.uima.resource.CustomResourceSpecifier;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.Resource_ImplBase;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * The default models in use under one resource manager. An annotator with no model bound takes its
 * model from here, and so shares it exactly as it would share a bound one.
 */
public final class SharedModels extends Resource_ImplBase {
  private static final String SCOPE = "/opennlp.uima.official/";

  // A PEAR shares its host's registry of resources but has its own copy of this class.
  private static final String NAME =
      SharedModels.class.getName() + "@" + System.identityHashCode(SharedModels.class);

  /** A slot and a language, or a class and the URL of a file. */
  private record Key(String kind, String choice) {}

  /** Something that the garbage collector cannot free. */
  public interface Held {
    void release();
  }

  private final Map<Key, PendingModel> models = new HashMap<>();
  private final Map<Key, Object> files = new HashMap<>();
  private final Map<String, Set<String>> taggers = new HashMap<>();
  private final Map<ConfigurationManager, Map<Key, Object>> pools = new WeakHashMap<>();

  public static SharedModels of(ResourceManager manager) throws ResourceInitializationException {
    // Declaring a resource that the manager already has keeps the existing one.
    manager.initializeExternalResources(declaration(), SCOPE, null);
    try {
      return (SharedModels) manager.getResource(SCOPE + NAME);
    } catch (ResourceAccessException e) {
      throw new ResourceInitializationException(e);
    }
  }

  static SharedModels of(UimaContext context) throws ResourceInitializationException {
    return of(((UimaContextAdmin) context).getResourceManager());
  }

  /** Returns the default model, which is loaded if no other annotator has asked for it. */
  public static <M extends BaseModel> M get(ModelSlot<M> slot, String language, UimaContext context)
      throws ResourceInitializationException {
    try {
      return slot.type().cast(pending(slot, language, context).get());
    } catch (IOException e) {
      throw Failures.atStart(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns what messages call an annotator's model: the bound resource, or the default's file. */
  public static String name(
      @Nullable Object bound, ModelSlot<?> slot, String language, UimaContext context)
      throws ResourceInitializationException {
    return (bound == null ? pending(slot, language, context) : bound).toString();
  }

  /** Makes a model the default, for the annotators that start from now on. */
  public synchronized void put(ModelSlot<?> slot, String language, PendingModel model) {
    models.put(new Key(slot.name(), language), model);
  }

  /** Returns what a file holds, which is loaded if no other annotator has asked for it. */
  synchronized <T> T file(URL file, Class<T> type, ModelSlot.Loader<T> loader) throws IOException {
    Key key = new Key(type.getName(), file.toString());
    Object loaded = files.get(key);
    if (loaded == null) {
      loaded = loader.load(file);
      files.put(key, loaded);
    }
    return type.cast(loaded);
  }

  /**
   * Returns what the engines of a pool have in common at one place in their pipeline. They are
   * known by their configuration manager, which no other engine has.
   */
  public static Object ofPool(UimaContext context, String name, Supplier<Object> first)
      throws ResourceInitializationException {
    UimaContextAdmin place = (UimaContextAdmin) context;
    SharedModels shared = of(context);
    synchronized (shared) {
      return shared
          .pools
          .computeIfAbsent(place.getConfigurationManager(), any -> new HashMap<>())
          .computeIfAbsent(new Key(place.getQualifiedContextName(), name), any -> first.get());
    }
  }

  /**
   * Returns what the annotators of one resource manager have in common under a name. If it is
   * {@link Held}, it is released with the manager.
   */
  public static <T> T named(UimaContext context, Class<T> type, String name, Supplier<T> first)
      throws ResourceInitializationException {
    SharedModels shared = of(context);
    synchronized (shared) {
      return type.cast(
          shared.files.computeIfAbsent(new Key(type.getName(), name), any -> first.get()));
    }
  }

  /** Notes which model writes a feature, so that a reader that cannot use the tags can name it. */
  synchronized void addTagger(String feature, String model) {
    taggers.computeIfAbsent(feature, any -> new TreeSet<>()).add(model);
  }

  synchronized List<String> taggers(String feature) {
    return List.copyOf(taggers.getOrDefault(feature, Set.of()));
  }

  /** UIMA calls this when the manager is destroyed, which a host may do before its engines. */
  @Override
  public synchronized void destroy() {
    for (Object shared : files.values()) {
      if (shared instanceof Held held) {
        held.release();
      }
    }
    files.clear();
    models.clear();
    pools.clear();
  }

  private static PendingModel pending(ModelSlot<?> slot, String language, UimaContext context)
      throws ResourceInitializationException {
    ClassLoader classes =
        Objects.requireNonNullElse(
            ((UimaContextAdmin) context).getResourceManager().getExtensionClassLoader(),
            SharedModels.class.getClassLoader());
    try {
      return of(context).find(slot, language, classes);
    } catch (IOException e) {
      String choice =
          language.isEmpty() ? "" : ", and " + Names.LANGUAGE + " is \"" + language + "\"";
      throw Failures.atStart(
          "No model is bound to " + Names.MODEL + choice + ". " + e.getMessage(), e);
    }
  }

  private synchronized PendingModel find(ModelSlot<?> slot, String language, ClassLoader classes)
      throws IOException {
    PendingModel model = models.get(new Key(slot.name(), language));
    if (model == null) {
      model = new PendingModel(slot, slot.locate(language, classes));
      put(slot, language, model);
    }
    return model;
  }

  private static ResourceManagerConfiguration declaration() {
    ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
    CustomResourceSpecifier specifier = factory.createCustomResourceSpecifier();
    specifier.setResourceClassName(SharedModels.class.getName());
    ExternalResourceDescription resource = factory.createExternalResourceDescription();
    resource.setName(NAME);
    resource.setResourceSpecifier(specifier);
    ResourceManagerConfiguration configuration = factory.createResourceManagerConfiguration();
    configuration.addExternalResource(resource);
    configuration.addExternalResourceBinding(
        ExternalResourceFactory.createResourceBinding(NAME, NAME));
    return configuration;
  }
}
