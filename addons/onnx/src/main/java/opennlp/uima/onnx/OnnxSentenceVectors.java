package opennlp.uima.onnx;

import ai.onnxruntime.OrtException;
import java.util.List;
import java.util.Locale;
import opennlp.dl.Pooling;
import opennlp.dl.vectors.SentenceVectorsDL;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each sentence the vector of an ONNX encoder, which {@link ModelParameters} choose. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(
    name = "OnnxSentenceVectors",
    description = "Gives each sentence a vector, with an ONNX model.")
@TypeCapability(
    inputs = Names.SENTENCE,
    outputs = {OnnxSentenceVectors.VECTOR, OnnxSentenceVectors.VECTOR + ":values"})
public class OnnxSentenceVectors extends LayoutAnnotator {
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;
  public static final String PARAM_VECTOR_TYPE = "opennlp.uima.onnx.VectorType";
  public static final String PARAM_VECTOR_FEATURE = "opennlp.uima.onnx.VectorFeature";
  public static final String PARAM_POOLING = "opennlp.uima.onnx.Pooling";
  public static final String PARAM_UNIT_LENGTH = "opennlp.uima.onnx.UnitLength";

  static final String VECTOR = "opennlp.uima.onnx.Vector";

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description = "The type of the annotations whose text gets a vector.")
  private String sentenceTypeName;

  @ConfigurationParameter(
      name = PARAM_VECTOR_TYPE,
      defaultValue = VECTOR,
      description = "The type that holds a vector. It may be the type of the sentences.")
  private String vectorTypeName;

  @ConfigurationParameter(
      name = PARAM_VECTOR_FEATURE,
      defaultValue = "values",
      description = "Its FloatArray feature for the vector.")
  private String vectorFeature;

  @ConfigurationParameter(
      name = PARAM_POOLING,
      mandatory = false,
      description = "CLS, MEAN or MAX, in place of what the export says.")
  private @Nullable String pooling;

  @ConfigurationParameter(
      name = PARAM_UNIT_LENGTH,
      mandatory = false,
      description = "Whether to scale vectors to length 1, in place of what the export says.")
  private @Nullable Boolean unitLength;

  private final SharedTool<SentenceVectorsDL> encoder =
      new SharedTool<>(SentenceVectorsDL.class, SentenceVectorsDL::new);
  private Type sentenceType;
  private VectorLayer target;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    encoder.open(context, ModelParameters.of(context).withPooling(pooling(), unitLength));
  }

  private @Nullable Pooling pooling() throws ResourceInitializationException {
    try {
      return pooling == null ? null : Pooling.valueOf(pooling.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw Failures.wrongParameter(PARAM_POOLING, pooling, "Give CLS, MEAN or MAX.", e);
    }
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    sentenceType = layout.type(PARAM_SENTENCE_TYPE, sentenceTypeName);
    Type type = layout.type(PARAM_VECTOR_TYPE, vectorTypeName);
    target =
        new VectorLayer(
            type,
            layout
                .schema()
                .feature(PARAM_VECTOR_FEATURE, type, vectorFeature, CAS.TYPE_NAME_FLOAT_ARRAY));
  }

  @Override
  protected final void annotateView(CAS cas) throws AnalysisEngineProcessException {
    if (cas.getDocumentText() == null) {
      return;
    }
    List<AnnotationFS> sentences = Annotations.of(cas, sentenceType);
    List<String> texts = sentences.stream().map(AnnotationFS::getCoveredText).toList();
    try {
      target.write(cas, sentences, encoder.get().getAllVectors(texts));
    } catch (OrtException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  @Override
  public void destroy() {
    encoder.close();
    super.destroy();
  }
}
