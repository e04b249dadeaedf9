package opennlp.uima.tokenize;

import opennlp.tools.util.Span;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import opennlp.uima.internal.SpanWriter;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.component.CasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that cut sentences into tokens. A subclass supplies the cuts. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class AbstractTokenizer extends CasAnnotator_ImplBase {
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  private final String name;

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description = "The type whose text is cut into tokens. Any annotation type will do.")
  private String sentenceTypeName;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens to write.")
  private String tokenTypeName;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description = "Whether to remove the tokens that a sentence already has.")
  private boolean removeExisting;

  private SpanWriter writer;

  /** Takes the name under which the tokenizer appears in error messages. */
  protected AbstractTokenizer(String name) {
    this.name = name;
  }

  /** Returns the tokens of one sentence, with offsets that count from the sentence's start. */
  protected abstract Span[] tokenize(CAS cas, AnnotationFS sentence);

  /** Names the feature that receives {@link Span#getProb}, if any. */
  @Nullable String probabilityFeature() {
    return null;
  }

  @Override
  public void typeSystemInit(TypeSystem types) throws AnalysisEngineProcessException {
    Schema schema = new Schema(types, name);
    Type sentence = schema.annotationType(PARAM_SENTENCE_TYPE, sentenceTypeName);
    Type token = schema.annotationType(PARAM_TOKEN_TYPE, tokenTypeName);
    writer =
        new SpanWriter(
            sentence, token, schema.probability(token, probabilityFeature()), removeExisting);
  }

  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    writer.write(cas, sentence -> tokenize(cas, sentence));
  }
}
