package opennlp.uima.internal.training;

import java.io.IOException;
import java.util.Arrays;
import java.util.NoSuchElementException;
import opennlp.uima.internal.ExtensionPath;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Parameters;
import opennlp.uima.internal.Schema;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.analysis_engine.ResultSpecification;
import org.apache.uima.cas.AbstractCas;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.collection.CasConsumer_ImplBase;
import org.apache.uima.fit.component.initialize.ConfigurationParameterInitializer;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.resource.ResourceConfigurationException;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceProcessException;
import org.apache.uima.util.ProcessTrace;
import org.jspecify.annotations.Nullable;

/**
 * A component that only reads CASes, under both of UIMA's protocols. uimaFIT needs an {@link
 * AnalysisComponent}, and a {@code casConsumerDescription} a {@code CasConsumer}.
 */
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
public abstract class ConsumerComponent extends CasConsumer_ImplBase implements AnalysisComponent {
  private @Nullable UimaContext context;
  private @Nullable TypeSystem types;

  /** Runs once the parameters are in their fields. */
  abstract void start(UimaContext context) throws IOException, ResourceInitializationException;

  /** Looks up what the component reads in a new type system. */
  protected abstract void resolve(Layout layout) throws AnalysisEngineProcessException;

  /** Returns how a type system stores the layers. This method is not API. */
  protected Layout layout(Schema schema) {
    return new Layout(schema);
  }

  abstract void consume(CAS cas) throws AnalysisEngineProcessException;

  abstract void finish() throws IOException;

  @Override
  public void initialize(UimaContext given) throws ResourceInitializationException {
    context = given;
    types = null;
    try {
      ConfigurationParameterInitializer.initialize(this, given);
      ExtensionPath.during(given, () -> start(given));
    } catch (IOException | IllegalArgumentException e) {
      throw Failures.atStart(explain(e), e);
    }
  }

  @Override
  public final void initialize() throws ResourceInitializationException {
    initialize(super.getUimaContext());
  }

  @Override
  public final UimaContext getUimaContext() {
    return context == null ? super.getUimaContext() : context;
  }

  @Override
  public final void reconfigure() throws ResourceConfigurationException {
    Parameters.reset(this);
    try {
      initialize(getUimaContext());
    } catch (ResourceInitializationException e) {
      throw new ResourceConfigurationException(e);
    }
  }

  @Override
  public final void process(AbstractCas given) throws AnalysisEngineProcessException {
    CAS cas = (CAS) given;
    if (!cas.getTypeSystem().equals(types)) {
      types = null;
      resolve(layout(new Schema(cas.getTypeSystem(), name())));
      types = cas.getTypeSystem();
    }
    try {
      if (cas.getDocumentText() != null) {
        consume(cas);
      }
    } catch (IllegalArgumentException e) {
      throw failure(e);
    }
  }

  @Override
  public final void processCas(CAS cas) throws ResourceProcessException {
    // A CPE hands a consumer the CAS as it is, and leaves the mapping of views to it.
    String view =
        ((UimaContextAdmin) getUimaContext()).getComponentInfo().mapToSofaID(CAS.NAME_DEFAULT_SOFA);
    try {
      process(view.equals(CAS.NAME_DEFAULT_SOFA) ? cas : cas.getView(view));
    } catch (AnalysisEngineProcessException e) {
      throw new ResourceProcessException(e);
    }
  }

  @Override
  public final void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      ExtensionPath.<IOException>during(getUimaContext(), this::finish);
    } catch (IOException | IllegalArgumentException e) {
      throw failure(e);
    }
  }

  @Override
  public final void collectionProcessComplete(ProcessTrace trace) throws ResourceProcessException {
    try {
      collectionProcessComplete();
    } catch (AnalysisEngineProcessException e) {
      throw new ResourceProcessException(e);
    }
  }

  /** Tells whether the descriptor declares a parameter. Those for Apache OpenNLP lack ours. */
  protected final boolean declares(String parameter) {
    return Arrays.asList(getUimaContext().getConfigParameterNames()).contains(parameter);
  }

  /** Returns what messages call this component. */
  final String name() {
    return getClass().getSimpleName();
  }

  private String explain(Exception cause) {
    return name() + ": " + cause.getMessage();
  }

  private AnalysisEngineProcessException failure(Exception cause) {
    AnalysisEngineProcessException failure = Failures.inProcess(explain(cause));
    failure.addSuppressed(cause);
    return failure;
  }

  @Override
  public final void batchProcessComplete() {}

  @Override
  public final boolean hasNext() {
    return false;
  }

  @Override
  public final AbstractCas next() {
    throw new NoSuchElementException(name() + " makes no CASes.");
  }

  @Override
  public final Class<CAS> getRequiredCasInterface() {
    return CAS.class;
  }

  @Override
  public final int getCasInstancesRequired() {
    return 0;
  }

  @Override
  public final void setResultSpecification(ResultSpecification wanted) {}
}
