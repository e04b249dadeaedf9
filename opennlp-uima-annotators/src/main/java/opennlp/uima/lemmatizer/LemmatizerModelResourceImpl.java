package opennlp.uima.lemmatizer;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link LemmatizerModel} from the resource's URL. */
public class LemmatizerModelResourceImpl extends AbstractModelResource<LemmatizerModel>
    implements LemmatizerModelResource {
  @Override
  public LemmatizerModel getModel() {
    return model;
  }

  @Override
  protected LemmatizerModel loadModel(InputStream in) throws IOException {
    return new LemmatizerModel(in);
  }
}
