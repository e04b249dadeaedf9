package opennlp.uima.chunker;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link ChunkerModel} from the resource's URL. */
public class ChunkerModelResourceImpl extends AbstractModelResource<ChunkerModel>
    implements ChunkerModelResource {
  @Override
  public ChunkerModel getModel() {
    return model;
  }

  @Override
  protected ChunkerModel loadModel(InputStream in) throws IOException {
    return new ChunkerModel(in);
  }
}
