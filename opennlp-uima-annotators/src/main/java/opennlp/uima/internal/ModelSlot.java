package opennlp.uima.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.coref.CorefModel;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.model.BaseModel;

/**
 * A place for a model in a pipeline.
 *
 * @param name that of the suite's model file
 * @param official whether the Apache OpenNLP project publishes such models
 */
public record ModelSlot<M extends BaseModel>(
    String name, Class<M> type, Loader<M> loader, boolean official) {
  public static final ModelSlot<SentenceModel> SENTENCES =
      new ModelSlot<>("sentences", SentenceModel.class, SentenceModel::new, true);
  public static final ModelSlot<TokenizerModel> TOKENS =
      new ModelSlot<>("tokens", TokenizerModel.class, TokenizerModel::new, true);
  public static final ModelSlot<POSModel> UPOS =
      new ModelSlot<>("upos", POSModel.class, POSModel::new, true);
  public static final ModelSlot<POSModel> XPOS =
      new ModelSlot<>("xpos", POSModel.class, POSModel::new, false);
  public static final ModelSlot<LemmatizerModel> LEMMAS =
      new ModelSlot<>("lemmas", LemmatizerModel.class, LemmatizerModel::new, true);
  public static final ModelSlot<ChunkerModel> CHUNKS =
      new ModelSlot<>("chunks", ChunkerModel.class, ChunkerModel::new, false);
  public static final ModelSlot<TokenNameFinderModel> NAMES =
      new ModelSlot<>("names", TokenNameFinderModel.class, TokenNameFinderModel::new, false);
  public static final ModelSlot<ParserModel> PARSER =
      new ModelSlot<>("parser", ParserModel.class, ParserModel::new, false);
  public static final ModelSlot<CorefModel> COREF =
      new ModelSlot<>("coref", CorefModel.class, CorefModel::new, false);
  public static final ModelSlot<LanguageDetectorModel> LANGUAGES =
      new ModelSlot<>("languages", LanguageDetectorModel.class, LanguageDetectorModel::new, true);

  /** A model's constructor. */
  public interface Loader<M> {
    M load(URL file) throws IOException;
  }

  /** Accepts {@code en}, {@code eng} and {@code en-GB}. */
  public static boolean isEnglish(String language) {
    return language.matches("(?i)eng?([-_].*)?");
  }

  /** The name of the suite's English model on the class path. */
  public String englishResource() {
    return "opennlp/models/en/" + name + ".bin";
  }

  /**
   * Finds the default model on the class path: the suite's, or else the official one.
   *
   * @throws FileNotFoundException with the artifact to add, if there is neither
   */
  public URL locate(String language, ClassLoader classes) throws IOException {
    if (isEnglish(language)) {
      String resource = englishResource();
      URL ours = classes.getResource(resource);
      if (ours != null) {
        return ours;
      }
      try {
        return locateOfficial(language, classes);
      } catch (FileNotFoundException e) {
        FileNotFoundException missing =
            new FileNotFoundException(
                "The model "
                    + resource
                    + " is not on the class path. Add the Maven artifact opennlp.suite:opennlp-models-en.");
        missing.addSuppressed(e);
        throw missing;
      }
    }
    return locateOfficial(language, classes);
  }

  private URL locateOfficial(String language, ClassLoader classes) throws IOException {
    if (!official) {
      throw new FileNotFoundException(
          "No "
              + name
              + " model is published for the language \""
              + language
              + "\". Give one of your own.");
    }
    return OfficialModels.locate(type, language, classes);
  }
}
