package opennlp.benchmarks.workload;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.Constants;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.resource.ExternalResourceDependency;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.FileResourceSpecifier;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ExternalResourceBinding;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/**
 * Describes an aggregate as a descriptor written for opennlp-uima does. It takes class names and
 * not classes: uimaFIT would add the defaults that only our annotators declare.
 */
final class AggregateDescription {
  static final String MODEL_KEY = "opennlp.uima.ModelName";

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "opennlp.uima.SentenceType", Aggregate.SENTENCE,
          "opennlp.uima.TokenType", Aggregate.TOKEN,
          "opennlp.uima.POSFeature", "pos");

  private final ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
  private final AnalysisEngineDescription aggregate = factory.createAnalysisEngineDescription();
  private final List<String> flow = new ArrayList<>();

  /** Appends an annotator. The resource's class is the name of its interface and {@code Impl}. */
  void add(String annotator, String resourceInterface, Path model) {
    AnalysisEngineDescription step = factory.createAnalysisEngineDescription();
    step.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    step.setPrimitive(true);
    step.setAnnotatorImplementationName(annotator);
    describe(step.getAnalysisEngineMetaData(), annotator);
    bind(step, resourceInterface, model);
    aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(annotator, step);
    flow.add(annotator);
  }

  /** Starts the engine with a resource manager of its own, so that it loads its models anew. */
  AnalysisEngine produce() throws ResourceInitializationException {
    FixedFlow order = factory.createFixedFlow();
    order.setFixedFlow(flow.toArray(String[]::new));
    aggregate.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    aggregate.setPrimitive(false);
    aggregate.getAnalysisEngineMetaData().setName("Benchmark");
    aggregate.getAnalysisEngineMetaData().setFlowConstraints(order);
    return UIMAFramework.produceAnalysisEngine(aggregate);
  }

  private void describe(AnalysisEngineMetaData metaData, String name) {
    Import types = factory.createImport();
    types.setName("opennlp.uima.TypeSystem");
    TypeSystemDescription typeSystem = factory.createTypeSystemDescription();
    typeSystem.setImports(new Import[] {types});
    metaData.setName(name);
    metaData.setTypeSystem(typeSystem);
    PARAMETERS.forEach(
        (key, value) -> {
          ConfigurationParameter parameter = factory.createConfigurationParameter();
          parameter.setName(key);
          parameter.setType(ConfigurationParameter.TYPE_STRING);
          metaData.getConfigurationParameterDeclarations().addConfigurationParameter(parameter);
          metaData.getConfigurationParameterSettings().setParameterValue(key, value);
        });
  }

  private void bind(AnalysisEngineDescription step, String resourceInterface, Path model) {
    ExternalResourceDependency dependency = factory.createExternalResourceDependency();
    dependency.setKey(MODEL_KEY);
    dependency.setInterfaceName(resourceInterface);
    step.setExternalResourceDependencies(new ExternalResourceDependency[] {dependency});

    FileResourceSpecifier file = factory.createFileResourceSpecifier();
    file.setFileUrl(model.toUri().toString());
    ExternalResourceDescription resource = factory.createExternalResourceDescription();
    resource.setName(resourceInterface);
    resource.setImplementationName(resourceInterface + "Impl");
    resource.setResourceSpecifier(file);
    ExternalResourceBinding binding = factory.createExternalResourceBinding();
    binding.setKey(MODEL_KEY);
    binding.setResourceName(resourceInterface);

    ResourceManagerConfiguration resources = factory.createResourceManagerConfiguration();
    resources.addExternalResource(resource);
    resources.addExternalResourceBinding(binding);
    step.setResourceManagerConfiguration(resources);
  }
}
