package opennlp.uima.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.model.BaseModel;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.resource.CustomResourceSpecifier;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.Resource_ImplBase;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;

/**
 * The official models in use under one resource manager. An annotator with no model bound takes its
 * model from here, and so shares it exactly as it would share a bound one.
 */
public final class SharedModels extends Resource_ImplBase {
  private static final String SCOPE = "/opennlp.uima.official/";

  // A PEAR shares its host's registry of resources but has its own copy of this class.
  private static final String NAME =
      SharedModels.class.getName() + "@" + System.identityHashCode(SharedModels.class);

  private record Key(Class<?> type, String language) {}

  private final Map<Key, BaseModel> models = new HashMap<>();

  /** Returns the official model, which is loaded if no other annotator has asked for it. */
  public static <M extends BaseModel> M official(
      Class<M> type, String language, UimaContext context) throws ResourceInitializationException {
    ResourceManager manager = ((UimaContextAdmin) context).getResourceManager();
    // Declaring a resource that the manager already has keeps the existing one.
    manager.initializeExternalResources(declaration(), SCOPE, null);
    ClassLoader classes =
        Objects.requireNonNullElse(
            manager.getExtensionClassLoader(), SharedModels.class.getClassLoader());
    try {
      return ((SharedModels) manager.getResource(SCOPE + NAME)).load(type, language, classes);
    } catch (IOException | ResourceAccessException e) {
      String choice =
          language.isEmpty() ? "" : ", and " + Names.LANGUAGE + " is \"" + language + "\"";
      throw Failures.atStart(
          "No model is bound to " + Names.MODEL + choice + ". " + e.getMessage(), e);
    }
  }

  private synchronized <M extends BaseModel> M load(
      Class<M> type, String language, ClassLoader classes) throws IOException {
    Key key = new Key(type, language);
    BaseModel model = models.get(key);
    if (model == null) {
      model = OfficialModels.load(type, language, classes);
      models.put(key, model);
    }
    return type.cast(model);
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
