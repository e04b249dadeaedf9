package opennlp.engine.template;

import java.util.Arrays;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.linear.Weights;
import org.jspecify.annotations.Nullable;

/** Scores one sentence with a template model. What hypotheses share is summed once per position. */
final class TemplateLattice implements Lattice {
  final Sentence sentence;
  private final TemplateModel model;
  private final LinearModel classifier;
  private final FeatureBuffer features;
  private final RowSum sum;
  private final RowSum rowSum;
  private final WordRows.Entry[] words;
  private final @Nullable Block block;
  private final double[] @Nullable [] sharedScores;

  private final @Nullable Partial[] partials;
  private final PathHistory labels;

  /** The scores of a position as far as they follow from the last label. They form a list. */
  private static final class Partial {
    final int last;
    final double[] scores;
    final @Nullable Partial next;

    Partial(int last, double[] scores, @Nullable Partial next) {
      this.last = last;
      this.scores = scores;
      this.next = next;
    }
  }

  TemplateLattice(TemplateModel model, Sentence sentence) {
    this.model = model;
    this.sentence = sentence;
    classifier = model.classifier;
    features = classifier.newBuffer();
    sum = classifier.newSum();
    rowSum = classifier.newSum();
    sharedScores = new double[model.memory == 0 ? 0 : sentence.length()][];
    partials = new Partial[sharedScores.length];
    labels = new PathHistory(classifier.labels(), classifier.labelParts());
    block = model.ofSentence.length == 0 ? null : new Block(model.ofSentence, sentence, classifier);
    words = model.words.of(this);
    touchRows();
  }

  /** Brings the words' rows near, with their cache misses overlapping. */
  private void touchRows() {
    float touched = 0;
    for (WordRows.Entry word : words) {
      for (float[] row : word.rows) {
        touched += row == null ? 0 : row[row.length / 2] + row[row.length - 1];
      }
    }
    // Stored, so that the loads are not dropped. The first reset overwrites it.
    sum.total()[0] = touched;
  }

  @Override
  public int length() {
    return sentence.length();
  }

  @Override
  public int memory() {
    return model.memory;
  }

  @Override
  public Link link() {
    return classifier.link();
  }

  @Override
  public double[] scores(Hypothesis history) {
    labels.moveTo(history);
    if (model.memory == 0) {
      return sumShared(history);
    }
    int position = history.length();
    Partial partial = partials[position];
    while (partial != null && partial.last != history.label()) {
      partial = partial.next;
    }
    if (partial == null) {
      double[] shared = sharedScores[position];
      if (shared == null) {
        sharedScores[position] = copy(sumShared(history));
      } else {
        sum.reset(shared);
      }
      model.byLastLabel.addTo(this, history);
      partials[position] = new Partial(history.label(), copy(sum.total()), partials[position]);
    } else {
      sum.reset(partial.scores);
    }
    model.own.addTo(this, history);
    return sum.total();
  }

  /** Unlike {@code clone}, this never calls into the JVM. */
  private static double[] copy(double[] scores) {
    return Arrays.copyOf(scores, scores.length);
  }

  private double[] sumShared(Hypothesis current) {
    sum.reset(classifier.bias());
    int[] offsets = model.words.offsets;
    for (int row = 0; row < offsets.length; row++) {
      int index = current.length() + offsets[row];
      if (index >= 0 && index < words.length) {
        add(words[index].rows[row]);
      }
    }
    if (block != null) {
      block.addTo(sum, current.length());
    }
    model.shared.addTo(this, current);
    return sum.total();
  }

  void add(float @Nullable [] row) {
    if (row != null) {
      sum.add(row);
    }
  }

  /** Writes the features of some templates, and returns how many are now waiting. */
  int write(Template[] templates, int position) {
    for (Template template : templates) {
      template.write(features, sentence, position, labels);
    }
    return features.size();
  }

  /** Adds the weights of the waiting features to the sum. */
  void addWritten() {
    classifier.weights().drain(features, sum);
  }

  /**
   * Sums the waiting features to a new row per group; null where the model knows none of them.
   *
   * @param ends where each group ends
   */
  float[] @Nullable [] takeRows(int... ends) {
    Weights weights = classifier.weights();
    long[] found = weights.rowsOf(features, ends, ends.length);
    float[] @Nullable [] rows = new float[ends.length][];
    for (int group = 0; group < ends.length; group++) {
      int start = group == 0 ? 0 : ends[group - 1];
      if (ends[group] == start + 1 && found[start] < 0) {
        rows[group] = weights.denseRow(found[start]);
      } else if (weights.add(found, start, ends[group], rowSum)) {
        rows[group] = rowSum.take();
      }
    }
    return rows;
  }
}
