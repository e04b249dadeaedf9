package opennlp.tools.postag;

/** The tag set in which a tagger reports. */
public enum POSTagFormat {
  /** Universal Dependencies. */
  UD,
  /** The Penn Treebank. */
  PENN,
  /** The model's own tags. */
  CUSTOM,
  /** The model's own tags too. */
  UNKNOWN
}
