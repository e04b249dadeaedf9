package opennlp.uima.lemmatizer;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.lemmatizer.Lemmatizer;
import opennlp.uima.util.AbstractModelResource;

/** Loads tab-separated lines of word, tag and lemma from the resource's URL. */
public class LemmaDictionaryResourceImpl extends AbstractModelResource<Lemmatizer>
    implements LemmaDictionaryResource {
  @Override
  public Lemmatizer getLemmatizer() {
    return model;
  }

  @Override
  protected Lemmatizer loadModel(InputStream in) throws IOException {
    return new DictionaryLemmatizer(in);
  }
}
