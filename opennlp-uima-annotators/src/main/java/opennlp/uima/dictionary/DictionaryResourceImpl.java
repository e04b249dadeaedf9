package opennlp.uima.dictionary;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.dictionary.Dictionary;
import opennlp.uima.util.AbstractModelResource;

/** Loads dictionary XML from the resource's URL. */
public class DictionaryResourceImpl extends AbstractModelResource<Dictionary>
    implements DictionaryResource {
  @Override
  public Dictionary getDictionary() {
    return model;
  }

  @Override
  protected Dictionary loadModel(InputStream in) throws IOException {
    return new Dictionary(in);
  }
}
