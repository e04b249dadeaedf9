package opennlp.uima.postag;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.postag.POSModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link POSModel} from the resource's URL. */
public class POSModelResourceImpl extends AbstractModelResource<POSModel>
    implements POSModelResource {
  @Override
  public POSModel getModel() {
    return model;
  }

  @Override
  protected POSModel loadModel(InputStream in) throws IOException {
    return new POSModel(in);
  }
}
