package opennlp.uima.internal;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.component.CasAnnotator_ImplBase;

/** Base of the components that read or write layers. A subclass may choose how they are stored. */
public abstract class LayoutAnnotator extends CasAnnotator_ImplBase {
  /** Returns how a type system stores the layers. This method is not API. */
  protected Layout layout(Schema schema) {
    return new Layout(schema);
  }

  /** Looks up what the component reads and writes in a new type system. */
  protected abstract void resolve(Layout layout) throws AnalysisEngineProcessException;

  /** Returns what messages call the component. */
  protected String componentName() {
    return getClass().getSimpleName();
  }

  @Override
  public void typeSystemInit(TypeSystem types) throws AnalysisEngineProcessException {
    resolve(layout(new Schema(types, componentName())));
  }
}
