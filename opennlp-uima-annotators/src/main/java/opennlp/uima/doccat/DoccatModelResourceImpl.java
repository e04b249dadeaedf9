package opennlp.uima.doccat;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.doccat.DoccatModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link DoccatModel} from the resource's URL. */
public class DoccatModelResourceImpl extends AbstractModelResource<DoccatModel>
    implements DoccatModelResource {
  @Override
  public DoccatModel getModel() {
    return model;
  }

  @Override
  protected DoccatModel loadModel(InputStream in) throws IOException {
    return new DoccatModel(in);
  }
}
