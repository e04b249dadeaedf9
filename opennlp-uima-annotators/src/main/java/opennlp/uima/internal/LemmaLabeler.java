package opennlp.uima.internal;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that find a token's lemma from its text and tag. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
public abstract class LemmaLabeler extends SentenceAnnotator {
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_LEMMA_FEATURE = Names.LEMMA_FEATURE;

  @ConfigurationParameter(
      name = PARAM_LEMMA_FEATURE,
      defaultValue = Names.DEFAULT_LEMMA_FEATURE,
      description = "The String feature of a token that receives its lemma.")
  private String lemmaFeatureName;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = Names.DEFAULT_POS_FEATURE,
      description = "The String feature of a token that holds its part-of-speech tag.")
  private String posFeatureName;

  private final String miss;
  private LabelLayer tags;
  private LabelLayer lemmas;

  /** Takes what the engine's lemmatizer returns when it has no answer. That is not stored. */
  protected LemmaLabeler(String miss) {
    this.miss = miss;
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tags = layout.tags(token, posFeatureName);
    lemmas = new WithoutMisses(layout.lemmas(token, lemmaFeatureName), miss);
  }

  @Override
  protected final void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    for (TokenSequence sentence : sentences) {
      lemmatize(sentence, sentence.tags(tags), lemmas);
    }
    lemmas.finish(cas);
  }

  protected final String posFeatureName() {
    return posFeatureName;
  }

  /** Writes the lemmas of one sentence to the layer. */
  protected abstract void lemmatize(TokenSequence sentence, String[] tags, LabelLayer lemmas)
      throws AnalysisEngineProcessException;

  private record WithoutMisses(LabelLayer layer, String miss) implements LabelLayer {
    @Override
    public @Nullable String read(AnnotationFS token) {
      return layer.read(token);
    }

    @Override
    public void write(AnnotationFS token, String lemma) {
      // The underscore as a word has the lemma "_", which is then no miss.
      if (!lemma.equals(miss) || (read(token) == null && token.getCoveredText().equals(miss))) {
        layer.write(token, lemma);
      }
    }

    @Override
    public void finish(CAS cas) {
      layer.finish(cas);
    }
  }
}
