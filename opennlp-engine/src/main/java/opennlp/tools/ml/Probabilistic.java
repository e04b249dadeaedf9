package opennlp.tools.ml;

/** A tool that can tell how sure it was. */
public interface Probabilistic {
  /** A probability for each part of the latest answer. */
  double[] probs();
}
