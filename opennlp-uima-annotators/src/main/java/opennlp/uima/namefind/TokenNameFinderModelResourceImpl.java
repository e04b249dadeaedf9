package opennlp.uima.namefind;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link TokenNameFinderModel} from the resource's URL. */
public class TokenNameFinderModelResourceImpl extends AbstractModelResource<TokenNameFinderModel>
    implements TokenNameFinderModelResource {
  @Override
  public TokenNameFinderModel getModel() {
    return model;
  }

  @Override
  protected TokenNameFinderModel loadModel(InputStream in) throws IOException {
    return new TokenNameFinderModel(in);
  }
}
