package opennlp.tools.formats.conllu;

/** The two columns of part-of-speech tags. */
public enum ConlluTagset {
  /** The universal tags, UPOS. */
  U,
  /** The treebank's own tags, XPOS. */
  X
}
