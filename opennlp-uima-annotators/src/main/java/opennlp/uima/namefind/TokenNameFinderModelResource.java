package opennlp.uima.namefind;

import opennlp.tools.namefind.TokenNameFinderModel;
import org.apache.uima.resource.SharedResourceObject;

/** A name finder model, shared by all annotators that are bound to it. */
public interface TokenNameFinderModelResource extends SharedResourceObject {
  TokenNameFinderModel getModel();
}
