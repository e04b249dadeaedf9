package opennlp.engine.template;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.RowSum;
import opennlp.engine.linear.Weights;

/**
 * The rows of the templates that read no label, for a stretch of positions. They are looked up
 * together, so that their cache misses overlap.
 */
final class Block {
  private static final int POSITIONS = 8;
  private static final History NO_LABELS = History.of(new String[0]);

  private final Template[] templates;
  private final Sentence sentence;
  private final Weights weights;
  private final FeatureBuffer features;

  /** The rows of position {@code first + i} end at {@code ends[i]}. */
  private final int[] ends;

  private long[] rows = {};
  private int first;
  private int count;

  Block(Template[] templates, Sentence sentence, LinearModel classifier) {
    this.templates = templates;
    this.sentence = sentence;
    weights = classifier.weights();
    features = classifier.newBuffer();
    ends = new int[Math.min(POSITIONS, sentence.length())];
  }

  /** Whether a template's features can be written before any label is known. */
  static boolean takes(Template template) {
    return template.reads() == Template.Reads.SENTENCE && template.user() == null;
  }

  void addTo(RowSum sum, int position) {
    if (position < first || position >= first + count) {
      moveTo(position);
    }
    int i = position - first;
    weights.add(rows, i == 0 ? 0 : ends[i - 1], ends[i], sum);
  }

  private void moveTo(int position) {
    first = position;
    count = Math.min(ends.length, sentence.length() - position);
    for (int i = 0; i < count; i++) {
      for (Template template : templates) {
        template.write(features, sentence, first + i, NO_LABELS);
      }
      ends[i] = features.size();
      features.reserve((ends[0] + 1) * count);
    }
    rows = weights.rowsOf(features, ends, count);
  }
}
