package opennlp.engine.linear;

import opennlp.engine.text.Chars;
import opennlp.engine.text.SizeLimit;
import opennlp.tools.ml.model.AbstractModel.ModelType;
import opennlp.tools.util.InvalidFormatException;

/**
 * Compiles the bytes of a classifier. They hold, in order: the type, the labels, the patterns, the
 * feature names and the weights. A pattern {@code "2 0 5"} says that the next 2 features have a
 * weight for the labels 0 and 5.
 */
final class ClassifierReader {
  private final ClassifierBytes in;
  final ModelType type;
  final String[] labels;
  private final int[][] patterns;
  private final long[] features;
  private int longestName;

  ClassifierReader(byte[] bytes) throws InvalidFormatException {
    in = new ClassifierBytes(bytes);
    type = readType(in);
    labels = new String[in.count("outcomes")];
    if (labels.length == 0) {
      throw in.damaged("has no outcomes");
    }
    for (int i = 0; i < labels.length; i++) {
      labels[i] = in.string();
    }
    patterns = new int[in.count("outcome patterns")][];
    long featureCount = 0;
    long weightCount = 0;
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = readPattern(in, labels.length);
      featureCount += patterns[i][0];
      weightCount += (long) patterns[i][0] * (patterns[i].length - 1);
      in.require(weightCount * Double.BYTES);
    }
    features = new long[in.count("features")];
    if (features.length != featureCount) {
      throw in.damaged("has " + features.length + " features, but patterns for " + featureCount);
    }
    for (int i = 0; i < features.length; i++) {
      features[i] = in.hashOfString();
      longestName = Math.max(longestName, in.stringLength());
    }
  }

  private static ModelType readType(ClassifierBytes in) throws InvalidFormatException {
    String name = in.string();
    return switch (name) {
      case "GIS" -> {
        // A correction constant and its weight, which no release has used since 1.5.
        in.number(Integer.BYTES);
        in.number(Double.BYTES);
        yield ModelType.Maxent;
      }
      case "QN" -> ModelType.MaxentQn;
      case "Perceptron" -> ModelType.Perceptron;
      case "CRF" -> ModelType.Crf;
      case "NaiveBayes" -> ModelType.NaiveBayes;
      default ->
          throw new InvalidFormatException(
              "The classifier is of type "
                  + Chars.quote(name)
                  + "; expected GIS, QN, Perceptron, NaiveBayes or CRF.");
    };
  }

  private static int[] readPattern(ClassifierBytes in, int labelCount)
      throws InvalidFormatException {
    int[] pattern = in.numbers();
    for (int i = 1; i < pattern.length; i++) {
      if (pattern[i] >= labelCount) {
        throw in.damaged("refers to outcome " + pattern[i] + " of " + labelCount);
      }
    }
    return pattern;
  }

  int longestName() {
    return longestName;
  }

  /** Reads the weights as they are stored. */
  Weights weights() throws InvalidFormatException {
    Weights.Builder builder = new Weights.Builder(labels.length, features.length);
    int feature = 0;
    for (int[] pattern : patterns) {
      for (int n = 0; n < pattern[0]; n++) {
        for (int i = 1; i < pattern.length; i++) {
          double weight = in.weight();
          if (weight != 0) {
            builder.add(pattern[i], weight);
          }
        }
        builder.endRow(features[feature++]);
      }
    }
    return builder.build();
  }

  /** Adds up the counts of a naive Bayes classifier, and stays before them. */
  NaiveBayes totals() throws InvalidFormatException {
    int start = in.position();
    double[] totals = new double[labels.length];
    long filled = 0;
    for (int[] pattern : patterns) {
      filled += pattern.length == 1 ? 0 : (pattern[pattern.length - 1] + 1L) * pattern[0];
      for (int n = 0; n < pattern[0]; n++) {
        for (int i = 1; i < pattern.length; i++) {
          double count = in.weight();
          if (count < 0 || (i > 1 && pattern[i] <= pattern[i - 1])) {
            throw in.damaged("has a negative count, or outcomes out of order");
          }
          totals[pattern[i]] += count;
        }
      }
    }
    if (filled * Double.BYTES > SizeLimit.bytes()) {
      throw new InvalidFormatException("The classifier's weights take " + SizeLimit.exceeded());
    }
    in.seek(start);
    return new NaiveBayes(totals, features.length);
  }

  /** Reads the counts of a naive Bayes classifier as the weights of a linear one. */
  Weights weights(NaiveBayes bayes) throws InvalidFormatException {
    Weights.Builder builder = new Weights.Builder(labels.length, features.length);
    double[] row = new double[labels.length];
    int feature = 0;
    for (int[] pattern : patterns) {
      for (int n = 0; n < pattern[0]; n++) {
        // A label that the pattern skips has the count 0; those after its last get no term.
        int size = 0;
        for (int i = 1; i < pattern.length; size++) {
          boolean listed = pattern[i] == size;
          row[size] = bayes.weight(size, listed ? in.weight() : 0);
          i += listed ? 1 : 0;
        }
        // Moving a whole row changes no probability, and small weights lose less as floats.
        double shift = size == row.length ? row[Link.best(row)] : 0;
        for (int label = 0; label < size; label++) {
          builder.add(label, row[label] - shift);
        }
        builder.endRow(features[feature++]);
      }
    }
    return builder.build();
  }
}
