package opennlp.uima.tokenize;

import opennlp.tools.util.Span;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SegmentLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that cut sentences into tokens. A subclass supplies the cuts. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class AbstractTokenizer extends LayoutAnnotator {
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

  private SegmentLayer tokens;

  /** Takes the name under which the tokenizer appears in error messages. */
  protected AbstractTokenizer(String name) {
    this.name = name;
  }

  @Override
  protected final String componentName() {
    return name;
  }

  /** Returns the tokens of one sentence, with offsets that count from the sentence's start. */
  protected abstract Span[] tokenize(CAS cas, AnnotationFS sentence);

  /** Names the feature that receives {@link Span#getProb}, if any. */
  @Nullable String probabilityFeature() {
    return null;
  }

  @Override
  protected final void resolve(Layout layout) throws AnalysisEngineProcessException {
    tokens = layout.tokens(sentenceTypeName, tokenTypeName, probabilityFeature());
  }

  @Override
  protected final void annotateView(CAS cas) throws AnalysisEngineProcessException {
    tokens.write(cas, sentence -> tokenize(cas, sentence), removeExisting);
  }
}
