package opennlp.morfologik.uima;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import morfologik.stemming.DictionaryMetadata;
import opennlp.engine.text.TextFile;
import opennlp.morfologik.internal.Info;
import opennlp.morfologik.internal.Lexicon;
import opennlp.morfologik.lemmatizer.MorfologikLemmatizer;
import opennlp.tools.lemmatizer.Lemmatizer;
import opennlp.uima.lemmatizer.LemmaDictionaryResource;
import opennlp.uima.util.AbstractModelResource;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceInitializationException;

/** Loads the {@code .dict} file at the resource's URL, and the {@code .info} file beside it. */
@SuppressWarnings("NullAway.Init") // Set by load.
public class MorfologikDictionaryResourceImpl extends AbstractModelResource<Lemmatizer>
    implements LemmaDictionaryResource {
  private URL location;

  @Override
  public void load(DataResource resource) throws ResourceInitializationException {
    location = resource.getUrl();
    super.load(resource);
  }

  @Override
  protected Lemmatizer loadModel(InputStream in) throws IOException {
    String name = location.toExternalForm();
    String infoName = DictionaryMetadata.getExpectedMetadataFileName(name);
    try (InputStream info = new URL(location, infoName).openStream()) {
      Lexicon lexicon = new Lexicon(TextFile.bytes(in, name), Info.read(info, infoName), name);
      return new MorfologikLemmatizer(lexicon.dictionary());
    }
  }

  @Override
  public Lemmatizer getLemmatizer() {
    return model;
  }
}
