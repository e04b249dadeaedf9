package opennlp.uima.sentdetect;

import java.util.Arrays;
import java.util.Locale;
import opennlp.tools.sentdetect.LineBreaks;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.util.Span;
import opennlp.uima.dictionary.DictionaryResource;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Finds sentences with a statistical model. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(
    name = "SentenceDetector",
    description = "Finds sentences with a statistical model.")
@TypeCapability(outputs = Names.SENTENCE)
public class SentenceDetector extends AbstractSentenceDetector {
  public static final String RES_MODEL = Names.MODEL;
  public static final String RES_ABBREVIATIONS = "opennlp.uima.sentdetect.Abbreviations";
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_LINE_BREAKS = "opennlp.uima.sentdetect.LineBreaks";
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The sentence model.")
  private @Nullable SentenceModelResource model;

  @ExternalResource(
      key = RES_ABBREVIATIONS,
      mandatory = false,
      description = "Abbreviations, after which no sentence ends.")
  private @Nullable DictionaryResource abbreviations;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_LINE_BREAKS,
      defaultValue = "BLANK_LINE",
      mandatory = false,
      description =
          "Which line breaks end a sentence: NONE, BLANK_LINE or EVERY. Unset means NONE.")
  private String lineBreaks;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "The Double feature of a sentence that receives the probability of its end.")
  private @Nullable String probabilityFeature;

  private SentenceDetectorME detector;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    SentenceModel chosen =
        model == null ? SharedModels.get(ModelSlot.SENTENCES, language, context) : model.getModel();
    detector =
        new SentenceDetectorME(
            chosen,
            abbreviations == null ? null : abbreviations.getDictionary(),
            lineBreaks(context));
  }

  private LineBreaks lineBreaks(UimaContext context) throws ResourceInitializationException {
    // Descriptors written for Apache OpenNLP lack the parameter and keep their answers. The field
    // cannot tell, because uimaFIT fills in the default.
    if (context.getConfigParameterValue(PARAM_LINE_BREAKS) == null) {
      return LineBreaks.NONE;
    }
    try {
      return LineBreaks.valueOf(lineBreaks.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw Failures.wrongParameter(
          PARAM_LINE_BREAKS,
          lineBreaks,
          "Use one of " + Arrays.toString(LineBreaks.values()) + ".",
          e);
    }
  }

  @Override
  @Nullable String probabilityFeature() {
    return probabilityFeature;
  }

  @Override
  protected Span[] detectSentences(String text) {
    return probabilityFeature == null
        ? detector.sentPosDetect(text)
        : detector.sentPosDetectWithProbs(text);
  }
}
