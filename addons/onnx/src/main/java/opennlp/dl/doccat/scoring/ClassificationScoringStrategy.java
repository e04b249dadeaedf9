package opennlp.dl.doccat.scoring;

import java.util.List;

/** Gives a document its scores, from those of its windows. */
public interface ClassificationScoringStrategy {
  /** Takes the probabilities of each window, in order. There is at least one. */
  double[] score(List<double[]> windows);
}
