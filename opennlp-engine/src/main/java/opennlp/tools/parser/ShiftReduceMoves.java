package opennlp.tools.parser;

import static opennlp.tools.parser.AbstractBottomUpParser.TOP_NODE;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.LinearModel;

/**
 * The chunking parser's move: label the current node, and then either close its phrase or go on.
 */
final class ShiftReduceMoves implements Moves<ShiftReduce> {
  static final String START_TOP = Label.START + TOP_NODE;

  /** What finishing checks: TOP over a node that has no label. */
  private static final Label UNLABELLED = new Label(new Part("null"), new Part(TOP_NODE), true);

  private final List<Label> labels;
  private final Nodes nodes;
  private final Decider build;
  private final Decider check;
  private final SlotFeatures buildFeatures;

  /** The logarithm of the probability that a check outcome must exceed. */
  private final double least;

  ShiftReduceMoves(ParserModel model, Nodes nodes, double advance) {
    this.nodes = nodes;
    labels = model.labels;
    build = new Decider(model.parts.build(), nodes.length(), advance, START_TOP);
    LinearModel checker = model.parts.check();
    check =
        new Decider(
            checker,
            nodes.length(),
            0,
            ShiftReduceFeatures.COMPLETE,
            ShiftReduceFeatures.INCOMPLETE,
            checker.getOutcome(1));
    buildFeatures = new SlotFeatures(build.features, HeadGrams.ALL);
    least = Math.log(1 - advance);
  }

  @Override
  public ShiftReduce start(Items items) {
    return ShiftReduce.start(items);
  }

  @Override
  public void expand(ShiftReduce state, double score, Search<ShiftReduce> search) {
    // Only at the last item can a successor be complete, and so count without being in the beam.
    if (!state.atLast() && !search.wants(score)) {
      return;
    }
    Decider.Decision candidates = build(state);
    Label open =
        state.stack() == null || !state.stack().start.label.starts()
            ? null
            : state.stack().start.label;
    boolean opensHere = false;
    for (int i = 0; i < candidates.outcomes().length; i++) {
      double labelledScore = score + candidates.logs()[i];
      if (!state.atLast() && !search.wants(labelledScore)) {
        return;
      }
      Label label = labels.get(candidates.outcomes()[i]);
      if (label.starts() && label.sameType(UNLABELLED)) {
        continue;
      }
      if (label.starts()) {
        // The less likely candidates now continue this phrase, not the one on the stack. That looks
        // like a slip, but one tree in seven depends on it.
        open = label;
        opensHere = true;
      }
      if (open != null && label.sameType(open)) {
        Labelled last = new Labelled(state, label);
        follow(state, opensHere ? last : last.start, last, labelledScore, search);
      }
    }
  }

  private void follow(
      ShiftReduce state, Labelled first, Labelled last, double score, Search<ShiftReduce> search) {
    double[] logs = check(state, first, last);
    if (logs[0] > least && !(first == last ? last.node.isTag() : last.onlyTags)) {
      if (first.previous == null && state.atLast()) {
        search.complete(score + logs[0], phrase(state, first, last, logs[2]));
      } else if (search.wants(score + logs[0])) {
        search.open(
            score + logs[0], () -> state.reduce(first, phrase(state, first, last, logs[2])));
      }
    }
    if (logs[1] > least && !state.atLast() && search.wants(score + logs[1])) {
      search.open(score + logs[1], () -> state.shift(last));
    }
  }

  private Node phrase(ShiftReduce state, Labelled first, Labelled last, double logProbability) {
    List<Node> heads = new ArrayList<>(4);
    List<Node> children = new ArrayList<>(4);
    for (Labelled entry : last.since(first)) {
      if (entry != first) {
        children.addAll(state.items().gap(entry.from));
      }
      children.add(entry.node);
      heads.add(entry.node);
    }
    boolean whole = first.previous == null && state.atLast();
    return nodes.phrase(
        last.label.type(),
        whole ? state.items().enclose(children) : children,
        heads,
        Math.exp(logProbability));
  }

  @Override
  public double finish(List<Node> sequence) {
    ShiftReduce state = ShiftReduce.start(new Items(sequence.toArray(new Node[0])));
    Labelled top = new Labelled(state, UNLABELLED);
    return build(state).watched()[0] + check(state, top, top)[0];
  }

  private Decider.Decision build(ShiftReduce state) {
    long key = ShiftReduceFeatures.buildKey(state);
    Decider.Decision decision = build.recall(key);
    if (decision == null) {
      ShiftReduceFeatures.build(buildFeatures, state);
      decision = build.decide(key);
    }
    return decision;
  }

  /** The logarithms for complete, for incomplete, and for the probability that a phrase reports. */
  private double[] check(ShiftReduce state, Labelled first, Labelled last) {
    long key = ShiftReduceFeatures.checkKey(state, first, last);
    Decider.Decision decision = check.recall(key);
    if (decision == null) {
      ShiftReduceFeatures.check(check.features, state, first, last);
      decision = check.decide(key);
    }
    return decision.watched();
  }
}
