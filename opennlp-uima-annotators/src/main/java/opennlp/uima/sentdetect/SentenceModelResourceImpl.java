package opennlp.uima.sentdetect;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link SentenceModel} from the resource's URL. */
public class SentenceModelResourceImpl extends AbstractModelResource<SentenceModel>
    implements SentenceModelResource {
  @Override
  public SentenceModel getModel() {
    return model;
  }

  @Override
  protected SentenceModel loadModel(InputStream in) throws IOException {
    return new SentenceModel(in);
  }
}
