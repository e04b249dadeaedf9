package opennlp.uima.onnx;

import opennlp.dl.doccat.DocumentCategorizerDL;
import opennlp.dl.doccat.scoring.AverageClassificationScoringStrategy;
import opennlp.uima.internal.CategoryLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Gives a document the likeliest category of an ONNX sequence classifier, which {@link
 * ModelParameters} choose. It reads the text, and needs no tokens. A blank document gets none.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(
    name = "OnnxDocumentCategorizer",
    description = "Gives a document its likeliest category, with an ONNX model.")
@TypeCapability(outputs = {Names.CATEGORY, Names.CATEGORY + ":category"})
public class OnnxDocumentCategorizer extends LayoutAnnotator {
  public static final String PARAM_CATEGORY_TYPE = Names.CATEGORY_TYPE;
  public static final String PARAM_CATEGORY_FEATURE = Names.CATEGORY_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_TYPE,
      defaultValue = Names.CATEGORY,
      description = "The type that holds the category, as for DocumentCategorizer.")
  private String typeName;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_FEATURE,
      defaultValue = Names.DEFAULT_CATEGORY_FEATURE,
      description = "Its String feature for the category.")
  private String labelFeature;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "Its Double feature for the probability.")
  private @Nullable String probabilityFeature;

  private final SharedTool<DocumentCategorizerDL> categorizer =
      new SharedTool<>(
          DocumentCategorizerDL.class,
          (folder, options) ->
              new DocumentCategorizerDL(
                  folder, new AverageClassificationScoringStrategy(), options));
  private CategoryLayer target;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    categorizer.open(context, ModelParameters.of(context));
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    target = layout.category(typeName, labelFeature, probabilityFeature);
  }

  @Override
  protected final void annotateView(CAS cas) {
    String text = cas.getDocumentText();
    if (text != null && !text.isBlank()) {
      DocumentCategorizerDL tool = categorizer.get();
      double[] probabilities = tool.categorize(new String[] {text});
      String best = tool.getBestCategory(probabilities);
      target.write(cas, best, probabilities[tool.getIndex(best)]);
    }
  }

  @Override
  public void destroy() {
    categorizer.close();
    super.destroy();
  }
}
