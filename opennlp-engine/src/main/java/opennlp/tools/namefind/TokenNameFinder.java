package opennlp.tools.namefind;

import opennlp.tools.util.Span;

/** Finds names in the sentences of a document, one sentence after the other. */
public interface TokenNameFinder {
  /** The names in a sentence, as spans of tokens. */
  Span[] find(String[] tokens);

  /** Forgets the earlier sentences. Call it between documents. */
  void clearAdaptiveData();
}
