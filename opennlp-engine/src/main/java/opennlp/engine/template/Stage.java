package opennlp.engine.template;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.hash.Memo;
import org.jspecify.annotations.Nullable;

/**
 * Templates that are scored together, beyond those of single words. Those that read only the two
 * latest labels are summed once per pair of labels, and looked up by their ids.
 */
final class Stage {
  private static final int BUDGET_BYTES = 2 << 20;

  private static final class PairRow extends Memo.Entry {
    final float @Nullable [] row;

    PairRow(long key, float @Nullable [] row) {
      super(key);
      this.row = row;
    }
  }

  private final Template[] ofLabels;
  private final Template[] ofEdges;
  private final Template[] others;

  /** How far from an end of the sentence the templates of edges can have features. */
  private final int edgeReach;

  private final Memo<PairRow> pairs;

  Stage(List<Template> templates, int labels) {
    List<Template> tabled = new ArrayList<>();
    List<Template> edges = new ArrayList<>();
    List<Template> direct = new ArrayList<>();
    int reach = -1;
    for (Template template : templates) {
      switch (template.reads()) {
        case LABELS -> tabled.add(template);
        case EDGES -> {
          edges.add(template);
          reach = Math.max(reach, Math.abs(template.offset()));
        }
        default -> direct.add(template);
      }
    }
    edgeReach = reach;
    ofEdges = edges.toArray(new Template[0]);
    ofLabels = tabled.toArray(new Template[0]);
    others = direct.toArray(new Template[0]);
    long pairCount = (labels + 1L) * (labels + 1L);
    pairs =
        new Memo<>(
            tabled.isEmpty()
                ? 0
                : (int)
                    Math.min(8 * pairCount, BUDGET_BYTES / (48L + (long) labels * Float.BYTES)));
  }

  /** Adds this stage's weights for the position after the history to the lattice's sum. */
  void addTo(TemplateLattice lattice, Hypothesis history) {
    if (ofLabels.length > 0) {
      long key = (long) history.parent().label() << 32 | (history.label() + 1L);
      PairRow pair = pairs.get(key);
      if (pair == null) {
        pair = new PairRow(key, lattice.takeRows(lattice.write(ofLabels, history.length()))[0]);
        pairs.put(pair);
      }
      lattice.add(pair.row);
    }
    int position = history.length();
    if (position <= edgeReach || position >= lattice.length() - 1 - edgeReach) {
      lattice.write(ofEdges, position);
    }
    if (lattice.write(others, position) > 0) {
      lattice.addWritten();
    }
  }
}
