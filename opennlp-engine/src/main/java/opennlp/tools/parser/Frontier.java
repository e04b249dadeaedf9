package opennlp.tools.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phrases on the right edge of a tree, from the lowest up: where the tree-insert parser
 * attaches.
 */
final class Frontier {
  static final Frontier EMPTY = new Frontier(List.of());

  private final List<Node> edge;

  private Frontier(List<Node> edge) {
    this.edge = edge;
  }

  static Frontier of(Node tree) {
    List<Node> edge = new ArrayList<>();
    for (Node node = tree; !node.isTag(); node = node.children.get(node.children.size() - 1)) {
      edge.add(node);
    }
    Collections.reverse(edge);
    return new Frontier(edge);
  }

  int size() {
    return edge.size();
  }

  Node get(int level) {
    return edge.get(level);
  }

  /** The phrase at a level, or null above the top. */
  @Nullable Node at(int level) {
    return level < edge.size() ? edge.get(level) : null;
  }

  Frontier above(int level) {
    return new Frontier(edge.subList(level + 1, edge.size()));
  }

  /** The lowest phrase whose head differs from that of the lowest of all. */
  @Nullable Node secondHead() {
    for (Node node : edge) {
      if (node.parse.getHeadIndex() != edge.get(0).parse.getHeadIndex()) {
        return node;
      }
    }
    return null;
  }

  /**
   * The edge of a new tree, from a level up, with a node and the marks before it attached there: as
   * last children, or as sisters under a new phrase of the same type.
   */
  List<Node> attach(Nodes nodes, int level, boolean sister, List<Node> marks, Node node) {
    Node site = edge.get(level);
    List<Node> children = new ArrayList<>(sister ? List.of(site) : site.children);
    children.addAll(marks);
    children.add(node);
    Node changed =
        sister
            ? nodes.phrase(site.type, children, List.of(site, node), 1)
            : nodes.phrase(site.type, children, children, site.parse.getProb());
    List<Node> changes = new ArrayList<>(List.of(changed));
    for (int up = level + 1; up < edge.size(); up++) {
      Node old = edge.get(up);
      children = new ArrayList<>(old.children);
      children.set(children.size() - 1, changed);
      changed =
          sister && up == level + 1
              ? nodes.phrase(old.type, children, children, old.parse.getProb())
              : nodes.phrase(old.type, children, old.parse.getHead(), old.parse.getProb());
      changes.add(changed);
    }
    return changes;
  }
}
