package opennlp.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.model.BaseModel;

/** The official English models, loaded once for all tests. */
public final class Official {
  public static final SentenceModel SENTENCES = load(SentenceModel.class);
  public static final TokenizerModel TOKENS = load(TokenizerModel.class);
  public static final POSModel TAGS = load(POSModel.class);
  public static final LemmatizerModel LEMMAS = load(LemmatizerModel.class);
  public static final LanguageDetectorModel LANGUAGES = load(LanguageDetectorModel.class);

  private Official() {}

  public static <M extends BaseModel> M load(Class<M> type) {
    try {
      return OfficialModels.load(type, "en");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
