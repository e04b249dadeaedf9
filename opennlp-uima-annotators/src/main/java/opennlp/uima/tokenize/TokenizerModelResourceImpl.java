package opennlp.uima.tokenize;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link TokenizerModel} from the resource's URL. */
public class TokenizerModelResourceImpl extends AbstractModelResource<TokenizerModel>
    implements TokenizerModelResource {
  @Override
  public TokenizerModel getModel() {
    return model;
  }

  @Override
  protected TokenizerModel loadModel(InputStream in) throws IOException {
    return new TokenizerModel(in);
  }
}
