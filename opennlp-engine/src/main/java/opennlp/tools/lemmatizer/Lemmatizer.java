package opennlp.tools.lemmatizer;

import java.util.List;

/** Finds the lemmas of tokens with their part-of-speech tags. */
public interface Lemmatizer {
  /** One lemma per token, in a new array. */
  String[] lemmatize(String[] tokens, String[] tags);

  /** Alternatives: each implementation says whether they are per token or per sentence. */
  List<List<String>> lemmatize(List<String> tokens, List<String> tags);
}
