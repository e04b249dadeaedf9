package opennlp.tools.parser;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.TextHash;

/**
 * The punctuation on one side of a node, as features see it: ordered by falling tag probability,
 * and with one mark per probability. In training that leaves the leftmost. Immutable.
 */
final class Marks {
  static final Marks NONE = new Marks(new Node[0]);

  final Node[] nodes;
  final long key;

  private Marks(Node[] nodes) {
    this.nodes = nodes;
    long mixed = 0;
    for (Node node : nodes) {
      mixed = TextHash.mix(mixed, node.type.hash());
    }
    key = mixed;
  }

  Marks with(List<Node> marks) {
    Marks all = this;
    for (Node mark : marks) {
      all = all.with(mark);
    }
    return all;
  }

  Marks with(Node mark) {
    int place = 0;
    while (place < nodes.length && nodes[place].parse.getProb() > mark.parse.getProb()) {
      place++;
    }
    if (place < nodes.length && nodes[place].parse.getProb() == mark.parse.getProb()) {
      return this;
    }
    Node[] more = Arrays.copyOf(nodes, nodes.length + 1);
    System.arraycopy(nodes, place, more, place + 1, nodes.length - place);
    more[place] = mark;
    return new Marks(more);
  }

  boolean has(String tag) {
    for (Node node : nodes) {
      if (node.is(tag)) {
        return true;
      }
    }
    return false;
  }
}
