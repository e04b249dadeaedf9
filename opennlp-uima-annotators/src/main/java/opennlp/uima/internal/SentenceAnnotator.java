package opennlp.uima.internal;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;

/** Base of the annotators that read the tokens of each sentence. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class SentenceAnnotator extends LayoutAnnotator {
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

  private WordLayer words;

  @Override
  protected final void resolve(Layout layout) throws AnalysisEngineProcessException {
    words = layout.words(sentenceTypeName(), tokenTypeName);
    resolve(layout, words.tokenType());
  }

  protected String sentenceTypeName() {
    return sentenceTypeName;
  }

  protected final Type sentenceType() {
    return words.sentenceType();
  }

  /** Looks up the rest of what the annotator reads and writes in a new type system. */
  protected abstract void resolve(Layout layout, Type token) throws AnalysisEngineProcessException;

  /** Annotates a document, given its sentences that have a token. */
  protected abstract void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException;

  @Override
  protected final void annotateView(CAS cas) throws AnalysisEngineProcessException {
    if (cas.getDocumentText() != null) {
      annotate(cas, words.read(cas));
    }
  }
}
