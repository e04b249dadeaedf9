package opennlp.uima.sentdetect;

import opennlp.tools.sentdetect.SentenceModel;
import org.apache.uima.resource.SharedResourceObject;

/** A sentence model, shared by all annotators that are bound to it. */
public interface SentenceModelResource extends SharedResourceObject {
  SentenceModel getModel();
}
