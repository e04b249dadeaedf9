package opennlp.uima.coref;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.coref.CorefModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link CorefModel} from the resource's URL. */
public class CorefModelResourceImpl extends AbstractModelResource<CorefModel>
    implements CorefModelResource {
  @Override
  public CorefModel getModel() {
    return model;
  }

  @Override
  protected CorefModel loadModel(InputStream in) throws IOException {
    return new CorefModel(in);
  }
}
