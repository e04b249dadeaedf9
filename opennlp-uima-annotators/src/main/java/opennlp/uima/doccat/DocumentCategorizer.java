package opennlp.uima.doccat;

import opennlp.uima.internal.Categorizer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Gives a document the likeliest category of a model. A blank document gets none. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(
    name = "DocumentCategorizer",
    description = "Gives a document its likeliest category.")
@TypeCapability(
    inputs = Names.TOKEN,
    outputs = {Names.CATEGORY, Names.CATEGORY + ":category"})
public class DocumentCategorizer extends LayoutAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;
  public static final String PARAM_CATEGORY_TYPE = Names.CATEGORY_TYPE;
  public static final String PARAM_CATEGORY_FEATURE = Names.CATEGORY_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  @ExternalResource(key = RES_MODEL, description = "The categorizer model.")
  private DoccatModelResource model;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens. A document without any is cut at white space.")
  private String tokenTypeName;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_TYPE,
      defaultValue = Names.CATEGORY,
      description =
          "The type whose first annotation receives the category. If there is none, one is made over the whole text.")
  private String categoryTypeName;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_FEATURE,
      defaultValue = Names.DEFAULT_CATEGORY_FEATURE,
      description = "The String feature of that annotation that receives the category.")
  private String categoryFeature;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "The Double feature of that annotation that receives the probability.")
  private @Nullable String probabilityFeature;

  private Categorizer categorizer;

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    categorizer =
        Categorizer.of(
            model.getModel(),
            layout,
            tokenTypeName,
            layout.category(categoryTypeName, categoryFeature, probabilityFeature));
  }

  @Override
  protected final void annotateView(CAS cas) {
    categorizer.annotate(cas);
  }
}
