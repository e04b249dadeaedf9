package opennlp.dl;

/** How the vectors of a sentence's pieces become one vector. */
public enum Pooling {
  /** The vector of {@code [CLS]}. */
  CLS,
  /** The mean of all pieces, with {@code [CLS]} and {@code [SEP]}. */
  MEAN,
  /** The largest value of all pieces, in each dimension. */
  MAX
}
