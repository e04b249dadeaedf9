package opennlp.uima.lemmatizer;

import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.LemmaLabeler;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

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
  public static final String RES_DICTIONARY = "opennlp.uima.Dictionary";

  @SuppressWarnings("NullAway.Init") // Set by uimaFIT.
  @ExternalResource(
      key = RES_DICTIONARY,
      description = "Lines of lower-case word, tag and lemma, separated by tabs.")
  private LemmaDictionaryResource dictionary;

  public DictionaryLemmatizer() {
    super("O");
  }

  @Override
  protected void lemmatize(TokenSequence sentence, String[] tags, LabelLayer lemmas) {
    sentence.write(lemmas, dictionary.getLemmatizer().lemmatize(sentence.words(), tags));
  }
}
