package opennlp.uima.sentdetect;

import opennlp.tools.util.Span;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SegmentLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that cut text into sentences. A subclass supplies the cuts. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and typeSystemInit, before the first CAS.
public abstract class AbstractSentenceDetector extends LayoutAnnotator {
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;
  public static final String PARAM_CONTAINER_TYPE = Names.CONTAINER_TYPE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description = "The type of the sentences to write.")
  private String sentenceTypeName;

  @ConfigurationParameter(
      name = PARAM_CONTAINER_TYPE,
      defaultValue = CAS.TYPE_NAME_DOCUMENT_ANNOTATION,
      description = "The type whose text is cut into sentences, such as a paragraph.")
  private String containerTypeName;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description = "Whether to remove the sentences that a container already has.")
  private boolean removeExisting;

  private SegmentLayer sentences;

  /** Returns the sentences of one container, with offsets into the given text. */
  protected abstract Span[] detectSentences(String text);

  /** Names the feature that receives {@link Span#getProb}, if any. */
  @Nullable String probabilityFeature() {
    return null;
  }

  @Override
  protected final void resolve(Layout layout) throws AnalysisEngineProcessException {
    sentences = layout.sentences(containerTypeName, sentenceTypeName, probabilityFeature());
  }

  @Override
  protected final void annotateView(CAS cas) throws AnalysisEngineProcessException {
    sentences.write(cas, container -> detectSentences(container.getCoveredText()), removeExisting);
  }
}
