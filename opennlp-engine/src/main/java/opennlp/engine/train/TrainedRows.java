package opennlp.engine.train;

/** The result of a learner. */
interface TrainedRows {
  /** Fills the row with a feature's weight for each label. */
  void copy(int feature, double[] row);
}
