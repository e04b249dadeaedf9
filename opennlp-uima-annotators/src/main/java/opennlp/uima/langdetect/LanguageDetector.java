package opennlp.uima.langdetect;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.uima.doccat.DoccatModelResource;
import opennlp.uima.internal.Categorizer;
import opennlp.uima.internal.CategoryLayer;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.SharedResourceObject;
import org.jspecify.annotations.Nullable;

/** Sets the document language from the text. A blank document keeps the language that it has. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(
    name = "LanguageDetector",
    description = "Sets the document language from the text.")
@TypeCapability(outputs = CAS.FEATURE_FULL_NAME_LANGUAGE)
public class LanguageDetector extends LayoutAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;
  public static final String PARAM_TWO_LETTER_CODES = "opennlp.uima.langdetect.TwoLetterCodes";
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  private static final Map<String, String> TWO_LETTER_CODES = twoLetterCodes();

  @ExternalResource(
      key = RES_MODEL,
      mandatory = false,
      description =
          "A language detector model, or a categorizer model whose categories are languages. Unbound means the official one.")
  private @Nullable SharedResourceObject model;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description =
          "The type of the tokens that a categorizer model reads. A document without any is cut at white space.")
  private String tokenTypeName;

  @ConfigurationParameter(
      name = PARAM_TWO_LETTER_CODES,
      defaultValue = "true",
      description =
          "Whether to write en for eng, as UIMA's language capabilities expect. A category, or a label without a two-letter code, stays as it is.")
  private boolean twoLetterCodes;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "The Double feature of the document annotation that receives the confidence.")
  private @Nullable String probabilityFeature;

  private LanguageDetectorME detector;
  private CategoryLayer language;
  private @Nullable Categorizer categorizer;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (model == null) {
      detector = new LanguageDetectorME(SharedModels.get(ModelSlot.LANGUAGES, "", context));
    } else if (model instanceof LanguageDetectorModelResource languages) {
      detector = new LanguageDetectorME(languages.getModel());
    } else if (!(model instanceof DoccatModelResource)) {
      throw Failures.atStart(
          model
              + " is bound to "
              + RES_MODEL
              + " as a "
              + model.getClass().getName()
              + ". Bind a "
              + LanguageDetectorModelResourceImpl.class.getName()
              + ".",
          null);
    }
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    language = layout.language(probabilityFeature);
    if (model instanceof DoccatModelResource categories) {
      categorizer = Categorizer.of(categories.getModel(), layout, tokenTypeName, language);
    }
  }

  @Override
  protected final void annotateView(CAS cas) {
    if (categorizer != null) {
      categorizer.annotate(cas);
      return;
    }
    String text = cas.getDocumentText();
    if (text == null || text.isBlank()) {
      return;
    }
    Language best = detector.predictLanguage(text);
    String label = best.getLang();
    language.write(
        cas,
        twoLetterCodes ? TWO_LETTER_CODES.getOrDefault(label, label) : label,
        best.getConfidence());
  }

  private static Map<String, String> twoLetterCodes() {
    Map<String, String> codes = new HashMap<>();
    for (String code : Locale.getISOLanguages()) {
      // The JDK also lists withdrawn codes, such as iw; the language tag has the current one.
      Locale language = Locale.forLanguageTag(code);
      codes.put(language.getISO3Language(), language.toLanguageTag());
    }
    return Map.copyOf(codes);
  }
}
