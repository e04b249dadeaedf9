package opennlp.uima.lemmatizer;

import opennlp.tools.lemmatizer.Lemmatizer;
import org.apache.uima.resource.SharedResourceObject;

/** A lemma dictionary, shared by all annotators that are bound to it. */
public interface LemmaDictionaryResource extends SharedResourceObject {
  /** Returns a thread-safe lemmatizer that answers {@code O} for a word without an entry. */
  Lemmatizer getLemmatizer();
}
