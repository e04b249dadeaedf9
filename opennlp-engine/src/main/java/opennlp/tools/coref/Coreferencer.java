package opennlp.tools.coref;

import java.util.List;

/** Finds the mentions of a document that stand for the same thing. */
public interface Coreferencer {
  /**
   * Returns the chains in the order of their first mentions. Each has two or more mentions, in
   * order, and no mention is in two chains.
   */
  List<List<Mention>> resolve(List<CorefSentence> document);
}
