package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.train.EventCollector;

/** The decisions that take the chunking parser to a gold tree. */
final class ShiftReduceEvents {
  /** The current node of a state gets a label, and its phrase is then complete or not. */
  private record Step(ShiftReduce state, Labelled labelled, boolean completes) {}

  private final List<Node> items = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  ShiftReduceEvents(GoldTree tree) {
    Items all = new Items(tree.chunks());
    for (int i = 0; i < all.size(); i++) {
      items.add(all.get(i));
    }
    ShiftReduce state = all.size() == 0 ? null : ShiftReduce.start(all);
    while (state != null) {
      Parse gold = requireNonNull(state.current().gold);
      Parse parent = GoldTree.parentOf(gold);
      Labelled labelled =
          new Labelled(
              state,
              Label.of((tree.place(gold) == 0 ? Label.START : Label.CONTINUE) + parent.getType()));
      boolean completes = tree.isLast(gold);
      steps.add(new Step(state, labelled, completes));
      if (!completes) {
        state = state.shift(labelled);
      } else if (tree.isRoot(parent)) {
        state = null;
      } else {
        List<Node> children =
            labelled.since(labelled.start).stream().map(entry -> entry.node).toList();
        state = state.reduce(labelled.start, tree.phrase(parent, children));
      }
    }
  }

  void build(EventCollector events, HeadGrams grams) {
    SlotFeatures features = new SlotFeatures(events.features(), grams);
    for (Step step : steps) {
      ShiftReduceFeatures.build(features, step.state);
      events.add(step.labelled.label.name().text());
    }
  }

  void check(EventCollector events) {
    for (Step step : steps) {
      ShiftReduceFeatures.check(events.features(), step.state, step.labelled.start, step.labelled);
      events.add(step.completes ? ShiftReduceFeatures.COMPLETE : ShiftReduceFeatures.INCOMPLETE);
    }
  }

  /** Counts the head words of the chunks, and those around each new phrase. */
  void count(HeadGrams grams) {
    grams.countRuns(items);
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i - 1).completes) {
        ShiftReduce state = steps.get(i).state;
        List<Node> window = new ArrayList<>(List.of(state.current()));
        for (Labelled left = state.stack();
            left != null && window.size() < 3;
            left = left.previous) {
          window.add(0, left.node);
        }
        window.addAll(items.subList(state.next(), Math.min(items.size(), state.next() + 2)));
        grams.countRuns(window);
      }
    }
  }
}
