package opennlp.pear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import opennlp.uima.internal.Descriptors;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Names;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.FileResourceSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;
import org.apache.uima.util.InvalidXMLException;

/** Fits the suite's aggregate to a folder of the user's models. */
final class CustomAnalyzer {
  private static final ResourceSpecifierFactory FACTORY =
      UIMAFramework.getResourceSpecifierFactory();

  private CustomAnalyzer() {}

  static Analyzer of(ModelFolder folder, Consumer<String> log)
      throws IOException, InvalidXMLException {
    List<Step> steps = Step.plan(folder.models());
    Map<String, Path> files = new HashMap<>();
    for (Step step : steps) {
      ModelFile own = step.own();
      log.accept(step.key() + ": " + (own == null ? "the suite's English model" : own.name()));
      if (own != null) {
        files.put(step.path(), own.file());
      }
    }
    tryOut(
        describe(
            steps,
            step -> step.own() == null ? step.path() : step.own().file().toUri().toString()));
    return new Analyzer(describe(steps, Step::path), files, folder.licences());
  }

  /** Finds a damaged model, or one that cannot read the tagger's tags, before it is passed on. */
  private static void tryOut(AnalysisEngineDescription aggregate) throws IOException {
    try {
      AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(aggregate);
      CAS cas = engine.newCAS();
      cas.setDocumentText("The dogs barked at Ana.");
      engine.process(cas);
      engine.destroy();
    } catch (UIMAException e) {
      throw new IOException("The models do not run. " + Failures.explain(e), e);
    }
  }

  private static AnalysisEngineDescription describe(List<Step> steps, Function<Step, String> urls)
      throws IOException, InvalidXMLException {
    AnalysisEngineDescription aggregate = Descriptors.parse(Descriptors.ANALYZER);
    aggregate.getDelegateAnalysisEngineSpecifiersWithImports().clear();
    aggregate.setResourceManagerConfiguration(FACTORY.createResourceManagerConfiguration());
    AnalysisEngineMetaData metaData = aggregate.getAnalysisEngineMetaData();
    Map<String, TypeOrFeature> outputs = new LinkedHashMap<>();
    for (Step step : steps) {
      AnalysisEngineDescription delegate = Descriptors.parse(step.layer().descriptor());
      Import location = FACTORY.createImport();
      location.setLocation(step.layer().descriptor() + ".xml");
      location.setSourceUrl(aggregate.getSourceUrl());
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(step.key(), location);
      bind(aggregate.getResourceManagerConfiguration(), step.key(), delegate, urls.apply(step));
      Capability written = delegate.getAnalysisEngineMetaData().getCapabilities()[0];
      String nameType = step.nameType();
      if (nameType != null) {
        overrideNameType(metaData, step.key(), nameType);
        written.setOutputs();
        written.addOutputType(nameType, false);
      }
      for (TypeOrFeature output : written.getOutputs()) {
        outputs.put(output.getName(), output);
      }
    }
    Capability capability = FACTORY.createCapability();
    capability.setOutputs(outputs.values().toArray(new TypeOrFeature[0]));
    metaData.setCapabilities(capability);
    FixedFlow flow = FACTORY.createFixedFlow();
    flow.setFixedFlow(steps.stream().map(Step::key).toArray(String[]::new));
    metaData.setFlowConstraints(flow);
    metaData.setDescription(
        "Annotates text with the layers "
            + steps.stream().map(Step::layer).distinct().toList()
            + ".");
    return aggregate;
  }

  private static void bind(
      ResourceManagerConfiguration resources,
      String key,
      AnalysisEngineDescription delegate,
      String url) {
    FileResourceSpecifier file = FACTORY.createFileResourceSpecifier();
    file.setFileUrl(url);
    ExternalResourceDescription model = FACTORY.createExternalResourceDescription();
    model.setName(key + "Model");
    model.setResourceSpecifier(file);
    model.setImplementationName(
        delegate.getExternalResourceDependency(Names.MODEL).getInterfaceName() + "Impl");
    resources.addExternalResource(model);
    resources.addExternalResourceBinding(
        ExternalResourceFactory.createResourceBinding(key + "/" + Names.MODEL, model.getName()));
  }

  private static void overrideNameType(AnalysisEngineMetaData metaData, String key, String type) {
    ConfigurationParameter parameter = FACTORY.createConfigurationParameter();
    parameter.setName(key + "Type");
    parameter.setType(ConfigurationParameter.TYPE_STRING);
    parameter.addOverride(key + "/" + Names.NAME_TYPE);
    metaData.getConfigurationParameterDeclarations().addConfigurationParameter(parameter);
    metaData.getConfigurationParameterSettings().setParameterValue(parameter.getName(), type);
  }
}
