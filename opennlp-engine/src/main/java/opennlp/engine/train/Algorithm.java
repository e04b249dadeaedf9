package opennlp.engine.train;

/** The learners, under the values of the {@code Algorithm} parameter. */
enum Algorithm {
  MAXENT("GIS"),
  MAXENT_QN("QN"),
  PERCEPTRON("Perceptron"),
  PERCEPTRON_SEQUENCE("Perceptron"),
  NAIVEBAYES("NaiveBayes"),
  CRF("CRF");

  /** The type in the stored classifier. */
  final String storedType;

  Algorithm(String storedType) {
    this.storedType = storedType;
  }
}
