package opennlp.uima.parser;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.parser.ParserModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link ParserModel} from the resource's URL. */
public class ParserModelResourceImpl extends AbstractModelResource<ParserModel>
    implements ParserModelResource {
  @Override
  public ParserModel getModel() {
    return model;
  }

  @Override
  protected ParserModel loadModel(InputStream in) throws IOException {
    return new ParserModel(in);
  }
}
