package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.LinearModel;
import org.jspecify.annotations.Nullable;

/**
 * The tree-insert parser's move: give the current node a new parent, or attach it to the tree so
 * far.
 */
final class InsertMoves implements Moves<InsertMoves.State> {
  /**
   * A hypothesis.
   *
   * @param tree the tree so far; null while the current node is the first
   * @param from the current node covers the items from this index up to {@code next}
   */
  record State(Items items, @Nullable Node tree, Node current, int from, int next) {}

  private final LinearModel builder;
  private final Nodes nodes;
  private final Decider build;
  private final Decider attach;
  private final SlotFeatures buildFeatures;
  private final SlotFeatures attachFeatures;

  /** The probability that an outcome must exceed. */
  private final double least;

  InsertMoves(ParserModel model, Nodes nodes, double advance) {
    this.nodes = nodes;
    builder = model.parts.build();
    build = new Decider(builder, nodes.length(), advance, InsertFeatures.DONE);
    attach =
        new Decider(
            requireNonNull(model.parts.attach()),
            nodes.length(),
            0,
            InsertFeatures.DAUGHTER,
            InsertFeatures.SISTER);
    buildFeatures = new SlotFeatures(build.features, HeadGrams.ALL);
    attachFeatures = new SlotFeatures(attach.features, HeadGrams.ALL);
    least = 1 - advance;
  }

  @Override
  public State start(Items items) {
    return new State(items, null, items.get(0), 0, 1);
  }

  @Override
  public void expand(State state, double score, Search<State> search) {
    Node current = state.current;
    if (state.tree == null && state.next == state.items.size()) {
      finishAlone(state.items, current, score, search);
      return;
    }
    tellOfMarks(current, state.items, state.from, state.next);
    if (state.tree != null) {
      tellOfMarks(state.tree, state.items, 0, state.from);
    }
    Frontier frontier = state.tree == null ? Frontier.EMPTY : Frontier.of(state.tree);
    InsertFeatures features = new InsertFeatures(current, state.items, state.next);
    features.build(buildFeatures, frontier);
    Decider.Decision decision = build.decide();
    double done = Math.exp(decision.watched()[0]);
    for (int i = 0; 1 - done > least && i < decision.outcomes().length; i++) {
      Part type = builder.label(decision.outcomes()[i]);
      double log = decision.logs()[i];
      if (!type.text().equals(InsertFeatures.DONE)) {
        search.open(
            score + log,
            () ->
                new State(
                    state.items,
                    state.tree,
                    nodes.phrase(type, List.of(current), current.parse.getHead(), Math.exp(log)),
                    state.from,
                    state.next));
      }
    }
    if (done <= least) {
      return;
    }
    double doneScore = score + decision.watched()[0];
    if (state.tree == null) {
      search.open(
          doneScore,
          () ->
              withNextItem(
                  state,
                  new Node(current.parse, current.type, current.word, current.children, false)));
    }
    for (int level = 0; level < frontier.size(); level++) {
      features.attach(attachFeatures, frontier, level);
      double[] logs = attach.decide().watched();
      if (Math.exp(logs[0]) > least && !frontier.get(level).chunk) {
        attach(state, frontier, level, false, doneScore + logs[0], search);
      }
      if (Math.exp(logs[1]) > least) {
        attach(state, frontier, level, true, doneScore + logs[1], search);
      }
    }
  }

  private static void tellOfMarks(Node node, Items items, int from, int to) {
    node.before = node.before.with(items.gap(from));
    node.after = node.after.with(items.gap(to));
  }

  private void attach(
      State state,
      Frontier frontier,
      int level,
      boolean sister,
      double score,
      Search<State> search) {
    Items items = state.items;
    Supplier<Node> tree =
        () -> {
          List<Node> changes =
              frontier.attach(nodes, level, sister, items.gap(state.from), state.current);
          return changes.get(changes.size() - 1);
        };
    boolean last = state.next == items.size();
    if (last && items.gap(0).isEmpty() && items.gap(state.next).isEmpty()) {
      search.complete(score, tree.get());
    } else if (last || (sister && level == frontier.size() - 1)) {
      // A new top may still get a parent.
      search.open(score, () -> new State(items, null, tree.get(), 0, state.next));
    } else {
      search.open(score, () -> withNextItem(state, tree.get()));
    }
  }

  private static State withNextItem(State state, Node tree) {
    return new State(state.items, tree, state.items.get(state.next), state.next, state.next + 1);
  }

  private void finishAlone(Items items, Node node, double score, Search<State> search) {
    if (node.isTag()) {
      search.finishAsItIs(score, items.enclose(List.of(node)));
    } else {
      search.complete(
          score,
          nodes.phrase(
              node.type, items.enclose(node.children), node.parse.getHead(), node.parse.getProb()));
    }
  }

  @Override
  public double finish(List<Node> sequence) {
    return 0;
  }
}
