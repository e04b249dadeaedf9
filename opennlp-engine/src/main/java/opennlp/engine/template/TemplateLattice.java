package opennlp.engine.template;

import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.linear.Weights;
import org.jspecify.annotations.Nullable;

/** Scores one sentence with a template model. What hypotheses share is summed once per position. */
final class TemplateLattice implements Lattice, History {
  final Sentence sentence;
  private final TemplateModel model;
  private final LinearModel classifier;
  private final FeatureBuffer features;
  private final RowSum sum;
  private final RowSum rowSum;
  private final WordRows.Entry[] words;
  private final double[] @Nullable [] sharedScores;

  /** The hypothesis whose labels the templates are reading. */
  private Hypothesis current = Hypothesis.EMPTY;

  TemplateLattice(TemplateModel model, Sentence sentence) {
    this.model = model;
    this.sentence = sentence;
    classifier = model.classifier;
    features = classifier.newBuffer();
    sum = classifier.newSum();
    rowSum = classifier.newSum();
    sharedScores = new double[model.memory == 0 ? 0 : sentence.length()][];
    words = new WordRows.Entry[sentence.length()];
    for (int i = 0; i < words.length; i++) {
      words[i] = model.words.of(this, i);
    }
  }

  @Override
  public int length() {
    return words.length;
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
    current = history;
    if (model.memory == 0) {
      return sumShared();
    }
    double[] shared = sharedScores[history.length()];
    if (shared == null) {
      sharedScores[history.length()] = sumShared().clone();
    } else {
      sum.reset(shared);
    }
    model.own.addTo(this, history);
    return sum.total();
  }

  private double[] sumShared() {
    sum.reset(classifier.bias());
    int[] offsets = model.words.offsets;
    for (int row = 0; row < offsets.length; row++) {
      int index = current.length() + offsets[row];
      if (index >= 0 && index < words.length) {
        add(words[index].rows[row]);
      }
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
      template.write(features, sentence, position, this);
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
    long[] found = weights.rowsOf(features);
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

  @Override
  public @Nullable Part label(int position) {
    if (position < 0 || position >= current.length()) {
      return null;
    }
    Hypothesis at = current;
    while (at.length() > position + 1) {
      at = at.parent();
    }
    return classifier.label(at.label());
  }

  @Override
  public String[] names() {
    return current.names(classifier);
  }
}
