package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import opennlp.engine.train.EventCollector;

/** The decisions that take the tree-insert parser to a gold tree, for one of its classifiers. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class InsertEvents {
  private final GoldTree gold;
  private final Stage stage;
  private final EventCollector events;
  private final SlotFeatures slots;
  private final Items items;
  private Frontier frontier = Frontier.EMPTY;

  InsertEvents(GoldTree gold, Stage stage, EventCollector events) {
    this.gold = gold;
    this.stage = stage;
    this.events = events;
    slots = new SlotFeatures(events.features(), HeadGrams.ALL);
    items = new Items(gold.chunks());
  }

  /**
   * Writes the events, and tells whether they reach the tree. One with several phrases under its
   * root is out of reach.
   */
  boolean write() {
    for (int i = 0; i < items.size(); i++) {
      Node node = grow(items.get(i), i + 1);
      if (i == 0) {
        frontier = Frontier.of(node);
      } else if (!attach(node, i + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Gives an item the parents that start with it, but for those that only adjoin. */
  private Node grow(Node item, int next) {
    Node node = item;
    for (Parse below = goldOf(item);
        !gold.isRoot(parentOf(below)) && gold.place(below) == 0;
        below = parentOf(below)) {
      Parse parent = parentOf(below);
      if (!parent.getType().equals(below.getType())) {
        build(node, next, parent.getType());
        List<Node> children = new ArrayList<>(List.of(node.before.nodes));
        children.add(node);
        Node phrase = gold.nodes.phrase(gold.nodes.type(parent.getType()), children, children, 1);
        standIn(phrase, node);
        phrase.gold = parent;
        check(node, next, phrase, frontier);
        node = phrase;
      }
    }
    build(node, next, InsertFeatures.DONE);
    return node;
  }

  private boolean attach(Node node, int next) {
    // Each target, with the place in it of the child through which it holds the node.
    IdentityHashMap<Parse, Integer> targets = new IdentityHashMap<>();
    Parse child = goldOf(node);
    targets.put(parentOf(child), gold.place(child));
    while (!gold.isRoot(parentOf(child)) && parentOf(child).getType().equals(child.getType())) {
      child = parentOf(child);
      targets.put(parentOf(child), gold.place(child));
    }
    int daughter =
        lowest(
            site ->
                targets.containsKey(goldOf(site))
                    && Integer.valueOf(Node.collapse(site.children).size())
                        .equals(targets.get(goldOf(site))));
    int sister =
        daughter >= 0
            ? -1
            : lowest(
                site ->
                    targets.containsKey(parentOf(goldOf(site)))
                        && site.is(parentOf(goldOf(site)).getType()));
    int level = Math.max(daughter, sister);
    if (level < 0) {
      return false;
    }
    if (stage == Stage.ATTACH) {
      writeAttachments(new InsertFeatures(node, items, next), daughter, sister);
    }
    List<Node> changes =
        frontier.attach(gold.nodes, level, sister >= 0, List.of(node.before.nodes), node);
    for (int i = sister >= 0 ? 1 : 0; i < changes.size(); i++) {
      standIn(changes.get(i), frontier.get(level + i));
    }
    if (sister >= 0) {
      changes.get(0).gold = parentOf(goldOf(frontier.get(level)));
    }
    check(node, next, changes.get(0), frontier.above(level));
    frontier = Frontier.of(changes.get(changes.size() - 1));
    return true;
  }

  private void writeAttachments(InsertFeatures features, int daughter, int sister) {
    if (daughter >= 0) {
      features.attach(slots, frontier, daughter);
      events.add(InsertFeatures.DAUGHTER);
    }
    for (int level = 0; level < frontier.size(); level++) {
      if (level != daughter) {
        features.attach(slots, frontier, level);
        events.add(level == sister ? InsertFeatures.SISTER : InsertFeatures.NEITHER);
      }
    }
  }

  private int lowest(Predicate<Node> test) {
    return IntStream.range(0, frontier.size())
        .filter(level -> test.test(frontier.get(level)))
        .findFirst()
        .orElse(-1);
  }

  private void build(Node node, int next, String outcome) {
    if (stage == Stage.BUILD) {
      new InsertFeatures(node, items, next).build(slots, frontier);
      events.add(outcome);
    }
  }

  private void check(Node node, int next, Node phrase, Frontier left) {
    if (stage == Stage.CHECK) {
      new InsertFeatures(node, items, next).check(events.features(), phrase, left);
      events.add(
          closes(goldOf(node), goldOf(phrase))
              ? ShiftReduceFeatures.COMPLETE
              : ShiftReduceFeatures.INCOMPLETE);
    }
  }

  /**
   * Whether a node is the last child of a phrase, or reaches that child through parents of its own
   * type.
   */
  private boolean closes(Parse node, Parse phrase) {
    Parse child = node;
    while (parentOf(child) != phrase
        && !gold.isRoot(parentOf(child))
        && parentOf(child).getType().equals(node.getType())) {
      child = parentOf(child);
    }
    return parentOf(child) == phrase && gold.isLast(child);
  }

  private static void standIn(Node node, Node old) {
    node.gold = old.gold;
    node.before = old.before;
    node.after = old.after;
  }

  private static Parse goldOf(Node node) {
    return requireNonNull(node.gold);
  }

  private static Parse parentOf(Parse node) {
    return GoldTree.parentOf(node);
  }
}
