package opennlp.uima.namefind;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Finds names with a statistical model. Each CAS is one document to it. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(name = "NameFinder", description = "Finds names with a statistical model.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {
      Names.PERSON,
      Names.ORGANIZATION,
      Names.LOCATION,
      Names.NAME,
      Names.NAME + ":nameType"
    })
public class NameFinder extends NameAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_DOCUMENT_CONFIDENCE_TYPE = "opennlp.uima.DocumentConfidenceType";

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The name finder model.")
  private @Nullable TokenNameFinderModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_DOCUMENT_CONFIDENCE_TYPE,
      mandatory = false,
      description =
          "A type with the features nameType and confidence, which receives the mean probability of all tokens.")
  private @Nullable String confidenceTypeName;

  private record Confidence(Type type, Feature nameType, Feature value) {}

  private NameFinderME finder;
  private Set<String> labels;
  private @Nullable Confidence confidence;
  private DoubleSummaryStatistics probabilities = new DoubleSummaryStatistics();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    TokenNameFinderModel chosen =
        model == null ? SharedModels.get(ModelSlot.NAMES, language, context) : model.getModel();
    finder = new NameFinderME(chosen);
    labels = labelsOf(chosen);
  }

  @Override
  protected Set<String> labels() {
    return labels;
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    super.resolve(layout, token);
    confidence = null;
    if (confidenceTypeName != null) {
      Schema schema = layout.schema();
      Type type = schema.type(PARAM_DOCUMENT_CONFIDENCE_TYPE, confidenceTypeName);
      confidence =
          new Confidence(
              type,
              schema.fixedFeature(
                  PARAM_DOCUMENT_CONFIDENCE_TYPE, type, "nameType", CAS.TYPE_NAME_STRING),
              schema.fixedFeature(
                  PARAM_DOCUMENT_CONFIDENCE_TYPE, type, "confidence", CAS.TYPE_NAME_DOUBLE));
    }
  }

  @Override
  protected Span[] find(TokenSequence sentence) {
    Span[] names = finder.find(sentence.words());
    if (confidence != null) {
      Arrays.stream(finder.probs()).forEach(probabilities);
    }
    return names;
  }

  @Override
  protected void endDocument() {
    finder.clearAdaptiveData();
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences) {
    probabilities = new DoubleSummaryStatistics();
    super.annotate(cas, sentences);
    if (confidence != null) {
      write(cas, confidence);
    }
  }

  private void write(CAS cas, Confidence target) {
    String names = typeNames();
    for (FeatureStructure earlier : cas.select(target.type()).asList()) {
      if (names.equals(earlier.getStringValue(target.nameType()))) {
        cas.removeFsFromIndexes(earlier);
      }
    }
    FeatureStructure summary = cas.createFS(target.type());
    summary.setStringValue(target.nameType(), names);
    summary.setDoubleValue(target.value(), probabilities.getAverage());
    cas.addFsToIndexes(summary);
  }
}
