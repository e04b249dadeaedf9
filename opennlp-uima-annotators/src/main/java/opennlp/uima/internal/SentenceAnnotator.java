package opennlp.uima.internal;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.component.CasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;

/** Base of the annotators that read the tokens of each sentence. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class SentenceAnnotator extends CasAnnotator_ImplBase {
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description = "The type whose tokens are read as one sequence. Other tokens are left alone.")
  private String sentenceTypeName;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens.")
  private String tokenTypeName;

  private Type sentenceType;
  private Type tokenType;

  @Override
  public void typeSystemInit(TypeSystem types) throws AnalysisEngineProcessException {
    Schema schema = new Schema(types, getClass().getSimpleName());
    sentenceType = schema.annotationType(PARAM_SENTENCE_TYPE, sentenceTypeName());
    tokenType = schema.annotationType(PARAM_TOKEN_TYPE, tokenTypeName);
    resolve(schema, tokenType);
  }

  protected String sentenceTypeName() {
    return sentenceTypeName;
  }

  protected final Type sentenceType() {
    return sentenceType;
  }

  /** Looks up the rest of what the annotator reads and writes in a new type system. */
  protected abstract void resolve(Schema schema, Type token) throws AnalysisEngineProcessException;

  /** Annotates a document, given its sentences that have a token. */
  protected abstract void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException;

  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    String text = cas.getDocumentText();
    if (text == null) {
      return;
    }
    Annotations tokens = new Annotations(cas, tokenType);
    List<AnnotationFS> sentences = Annotations.of(cas, sentenceType);
    annotate(
        cas,
        () ->
            sentences.stream()
                .map(sentence -> new TokenSequence(text, tokens.inside(sentence)))
                .filter(sentence -> sentence.words().length > 0)
                .iterator());
  }
}
