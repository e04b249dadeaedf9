package opennlp.tools.util.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import opennlp.tools.dictionary.Dictionary;

/** Stores a dictionary in a model. Manifests name this class. */
public final class DictionarySerializer implements ArtifactSerializer<Dictionary> {
  public DictionarySerializer() {}

  @Override
  public Dictionary create(InputStream in) throws IOException {
    return new Dictionary(in);
  }

  @Override
  public void serialize(Dictionary dictionary, OutputStream out) throws IOException {
    dictionary.serialize(out);
  }
}
