package opennlp.uima.postag;

import opennlp.tools.postag.POSModel;
import org.apache.uima.resource.SharedResourceObject;

/** A part-of-speech model, shared by all annotators that are bound to it. */
public interface POSModelResource extends SharedResourceObject {
  POSModel getModel();
}
