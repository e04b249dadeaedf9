package opennlp.uima.tokenize;

import opennlp.tools.tokenize.TokenizerModel;
import org.apache.uima.resource.SharedResourceObject;

/** A tokenizer model, shared by all annotators that are bound to it. */
public interface TokenizerModelResource extends SharedResourceObject {
  TokenizerModel getModel();
}
