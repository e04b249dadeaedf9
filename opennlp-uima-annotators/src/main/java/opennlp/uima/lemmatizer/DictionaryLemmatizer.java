package opennlp.uima.lemmatizer;

import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LemmaLabeler;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/**
 * Looks lemmas up in a dictionary. A token without an entry keeps the lemma that it has, so this
 * annotator can correct a {@link Lemmatizer} that ran before it.
 */
@ResourceMetaData(
    name = "DictionaryLemmatizer",
    description = "Looks lemmas up in a dictionary, and leaves other tokens as they are.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN, Names.POS},
    outputs = Names.LEMMA)
public class DictionaryLemmatizer extends LemmaLabeler {
  public static final String RES_DICTIONARY = Names.DICTIONARY;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  private static final String MISS = "O";

  @SuppressWarnings("NullAway.Init") // Set by uimaFIT.
  @ExternalResource(
      key = RES_DICTIONARY,
      description = "Lines of lower-case word, tag and lemma, separated by tabs.")
  private LemmaDictionaryResource dictionary;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a token that receives 1 if the dictionary has its lemma.")
  private @Nullable String probabilityFeature;

  private @Nullable Feature probability;

  public DictionaryLemmatizer() {
    super(MISS);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    super.resolve(layout, token);
    probability = layout.schema().probability(token, probabilityFeature);
  }

  @Override
  protected void lemmatize(TokenSequence sentence, String[] tags, LabelLayer lemmas) {
    String[] found = dictionary.getLemmatizer().lemmatize(sentence.words(), tags);
    sentence.write(lemmas, found);
    for (int i = 0; probability != null && i < found.length; i++) {
      if (!found[i].equals(MISS)) {
        sentence.token(i).setDoubleValue(probability, 1);
      }
    }
  }
}
