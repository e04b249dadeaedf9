package opennlp.uima.lemmatizer;

import opennlp.tools.lemmatizer.LemmatizerModel;
import org.apache.uima.resource.SharedResourceObject;

/** A lemmatizer model, shared by all annotators that are bound to it. */
public interface LemmatizerModelResource extends SharedResourceObject {
  LemmatizerModel getModel();
}
