package opennlp.uima.internal.training;

import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.WordLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the trainers that read the tokens of each sentence. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
public abstract class TokenTrainer<S> extends SentenceTrainer<S> {
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens.")
  private String tokenTypeName;

  private WordLayer words;

  protected TokenTrainer(SampleFormat<S> format, String needs) {
    super(format, needs);
  }

  /** Looks up the rest of what the trainer reads in a new type system. */
  protected abstract void resolve(Layout layout, Type token) throws AnalysisEngineProcessException;

  @Override
  protected final void resolve(Layout layout) throws AnalysisEngineProcessException {
    words = layout.words(sentenceTypeName(), tokenTypeName);
    resolve(layout, words.tokenType());
  }

  protected final String tokenTypeName() {
    return tokenTypeName;
  }

  /** Returns the sentences that have a token. */
  protected final Iterable<TokenSequence> sentences(CAS cas) {
    return words.read(cas);
  }

  /** Returns a sentence's tags, or else leaves it out and returns null. */
  protected static String @Nullable [] tags(
      TokenSequence sentence, LabelLayer layer, Batch<?> batch) {
    String[] tags = new String[sentence.words().length];
    for (int i = 0; i < tags.length; i++) {
      String tag = layer.read(sentence.token(i));
      if (tag == null || tag.isEmpty()) {
        batch.leaveOut("sentences in which a token has no tag", sentence);
        return null;
      }
      tags[i] = tag;
    }
    return tags;
  }
}
