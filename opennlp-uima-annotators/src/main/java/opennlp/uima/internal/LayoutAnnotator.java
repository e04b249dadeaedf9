package opennlp.uima.internal;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.component.CasAnnotator_ImplBase;
import org.apache.uima.resource.ResourceConfigurationException;
import org.apache.uima.resource.ResourceInitializationException;

/** Base of the components that read or write layers. A subclass may choose how they are stored. */
public abstract class LayoutAnnotator extends CasAnnotator_ImplBase {
  /** Whether the last {@link #resolve} got through, and with the present parameters. */
  private boolean resolved;

  /** Returns how a type system stores the layers. This method is not API. */
  protected Layout layout(Schema schema) {
    return new Layout(schema);
  }

  /** Looks up what the component reads and writes in a new type system. */
  protected abstract void resolve(Layout layout) throws AnalysisEngineProcessException;

  /** Annotates a view whose type system is resolved. This method is not API. */
  protected abstract void annotateView(CAS cas) throws AnalysisEngineProcessException;

  /** Returns what messages call the component. */
  protected String componentName() {
    return getClass().getSimpleName();
  }

  @Override
  public void typeSystemInit(TypeSystem types) throws AnalysisEngineProcessException {
    resolved = false;
    resolve(layout(new Schema(types, componentName())));
    resolved = true;
  }

  @Override
  public void reconfigure() throws ResourceConfigurationException, ResourceInitializationException {
    resolved = false;
    Parameters.reset(this);
    super.reconfigure();
  }

  // UIMA repeats typeSystemInit neither after reconfigure nor after one that failed halfway.
  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    if (!resolved) {
      typeSystemInit(cas.getTypeSystem());
    }
    annotateView(cas);
  }
}
