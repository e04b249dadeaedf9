package opennlp.uima.langdetect;

import java.io.IOException;
import java.io.InputStream;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.uima.util.AbstractModelResource;

/** Loads a {@link LanguageDetectorModel} from the resource's URL. */
public class LanguageDetectorModelResourceImpl extends AbstractModelResource<LanguageDetectorModel>
    implements LanguageDetectorModelResource {
  @Override
  public LanguageDetectorModel getModel() {
    return model;
  }

  @Override
  protected LanguageDetectorModel loadModel(InputStream in) throws IOException {
    return new LanguageDetectorModel(in);
  }
}
