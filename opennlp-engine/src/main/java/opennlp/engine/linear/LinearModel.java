package opennlp.engine.linear;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.TextHash;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A classifier of any of the stored types, compiled to weights and a link. It keeps its bytes, so
 * saving it loses nothing. Immutable.
 */
public final class LinearModel extends AbstractModel {
  private final byte[] stored;
  private final Weights weights;
  private final double[] bias;
  private final List<String> names;
  private final Part[] labels;
  private final int longestName;
  private final @Nullable NaiveBayes bayes;

  /** The counts of naive Bayes as stored, which only real-valued features need. */
  private volatile @Nullable Weights counts;

  /** Compiles a stored classifier, and keeps the array. */
  public static LinearModel compile(byte[] stored) throws InvalidFormatException {
    return new LinearModel(stored, new ClassifierReader(stored));
  }

  private LinearModel(byte[] stored, ClassifierReader reader) throws InvalidFormatException {
    super(reader.type, reader.labels);
    this.stored = stored;
    bayes = reader.type == ModelType.NaiveBayes ? reader.totals() : null;
    weights = bayes == null ? reader.weights() : reader.weights(bayes);
    bias = bayes == null ? new double[reader.labels.length] : bayes.logPriors();
    longestName = reader.longestName();
    names = List.of(reader.labels);
    labels = new Part[reader.labels.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Part(reader.labels[i]);
    }
  }

  /** A classifier that a caller has passed in, which must be one of ours. */
  public static LinearModel of(MaxentModel classifier) {
    if (classifier instanceof LinearModel ours) {
      return ours;
    }
    throw new IllegalArgumentException(
        "A "
            + classifier.getClass().getName()
            + " cannot be stored. Use a classifier that was trained or loaded here.");
  }

  /** The stored form. The caller must not change it. */
  public byte[] stored() {
    return stored;
  }

  public Weights weights() {
    return weights;
  }

  /** The scores before any feature. The caller must not change them. */
  public double[] bias() {
    return bias;
  }

  /** Whether this is a CRF, whose scores mean something only for a whole sentence. */
  public boolean isChain() {
    return getModelType() == ModelType.Crf;
  }

  public Link link() {
    return getModelType() == ModelType.Perceptron ? Link.SCALED_SOFTMAX : Link.SOFTMAX;
  }

  public Part label(int id) {
    return labels[id];
  }

  /** The hashed names of the labels, by id. The caller must not change them. */
  public Part[] labelParts() {
    return labels;
  }

  public List<String> labels() {
    return names;
  }

  public String[] outcomes() {
    return names.toArray(new String[0]);
  }

  public boolean knows(String feature) {
    return weights.rowOf(TextHash.of(feature)) != HashIndex.ABSENT;
  }

  public FeatureBuffer newBuffer() {
    return FeatureBuffer.hashing(longestName);
  }

  public RowSum newSum() {
    return new RowSum(bias.length);
  }

  /** The scores of the buffer's features, in the array of {@code sum}. Empties the buffer. */
  public double[] scores(FeatureBuffer features, RowSum sum) {
    weights.drain(features, sum.reset(bias));
    return sum.total();
  }

  @Override
  public double[] eval(String[] context) {
    FeatureBuffer features = newBuffer();
    features.emitAll(Arrays.asList(context));
    return link().toProbabilities(scores(features, newSum()));
  }

  @Override
  public double[] eval(String[] context, float @Nullable [] values) {
    if (values == null) {
      return eval(context);
    }
    if (values.length != context.length) {
      throw new IllegalArgumentException(
          "There are "
              + context.length
              + " features but "
              + values.length
              + " values; give one value per feature.");
    }
    double[] scores = bias.clone();
    for (int i = 0; i < context.length; i++) {
      double value = values[i];
      long hash = TextHash.of(context[i]);
      if (bayes == null) {
        weights.forEach(hash, (label, weight) -> scores[label] += weight * value);
      } else if (weights.rowOf(hash) != HashIndex.ABSENT) {
        // The value multiplies the count, inside the logarithm.
        double[] row = new double[scores.length];
        counts().forEach(hash, (label, count) -> row[label] = count);
        Arrays.setAll(scores, label -> scores[label] + bayes.weight(label, row[label] * value));
      }
    }
    return link().toProbabilities(scores);
  }

  private Weights counts() {
    Weights known = counts;
    if (known == null) {
      try {
        known = new ClassifierReader(stored).weights();
      } catch (InvalidFormatException e) {
        throw new IllegalStateException("These bytes were read before.", e);
      }
      counts = known;
    }
    return known;
  }
}
