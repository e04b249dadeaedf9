package opennlp.uima.internal;

import java.util.List;
import opennlp.uima.util.LabelLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.component.CasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;

/** Base of the annotators that give a label to each token of each sentence. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class TokenLabeler extends CasAnnotator_ImplBase {
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;
  public static final String PARAM_POS_FEATURE = "opennlp.uima.POSFeature";

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description =
          "The type whose tokens are labelled as one sequence. Other tokens are left alone.")
  private String sentenceTypeName;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens.")
  private String tokenTypeName;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = "pos",
      description = "The String feature of a token that holds its part-of-speech tag.")
  private String posFeatureName;

  private Type sentenceType;
  private Type tokenType;

  @Override
  public void typeSystemInit(TypeSystem types) throws AnalysisEngineProcessException {
    Schema schema = new Schema(types, getClass().getSimpleName());
    sentenceType = schema.annotationType(PARAM_SENTENCE_TYPE, sentenceTypeName);
    tokenType = schema.annotationType(PARAM_TOKEN_TYPE, tokenTypeName);
    resolve(schema, tokenType, schema.labels(PARAM_POS_FEATURE, tokenType, posFeatureName));
  }

  /** Looks up the rest of what the annotator reads and writes in a new type system. */
  protected abstract void resolve(Schema schema, Type token, LabelLayer tags)
      throws AnalysisEngineProcessException;

  /** Labels one sentence, which has at least one token. */
  protected abstract void label(TokenSequence sentence) throws AnalysisEngineProcessException;

  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    String text = cas.getDocumentText();
    if (text == null) {
      return;
    }
    Annotations tokens = new Annotations(cas, tokenType);
    for (AnnotationFS sentence : Annotations.of(cas, sentenceType)) {
      List<AnnotationFS> inside = tokens.inside(sentence);
      if (!inside.isEmpty()) {
        label(new TokenSequence(text, inside));
      }
    }
  }
}
