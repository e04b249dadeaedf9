package opennlp.uima.doccat;

import opennlp.tools.doccat.DoccatModel;
import org.apache.uima.resource.SharedResourceObject;

/** A categorizer model, shared by all annotators that are bound to it. */
public interface DoccatModelResource extends SharedResourceObject {
  DoccatModel getModel();
}
