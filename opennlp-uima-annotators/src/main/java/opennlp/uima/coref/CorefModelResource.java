package opennlp.uima.coref;

import opennlp.tools.coref.CorefModel;
import org.apache.uima.resource.SharedResourceObject;

/** A coreference model, shared by all annotators that are bound to it. */
public interface CorefModelResource extends SharedResourceObject {
  CorefModel getModel();
}
