package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;
import static opennlp.tools.parser.AbstractBottomUpParser.TOP_NODE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import opennlp.engine.text.Chars;

/** A tree of the treebank, with its heads, as the parsers' training walks it. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class GoldTree {
  final Nodes nodes;
  private final Parse root;
  private final Set<String> punctuation;

  /**
   * Copies a tree.
   *
   * @param pruned whether a node whose only child has its type gives way to that child
   */
  GoldTree(Parse tree, HeadRules rules, boolean pruned) {
    Parse[] tags = tree.getTagNodes();
    nodes = new Nodes(tree, rules);
    punctuation = rules.getPunctuationTags();
    root = new Parse(tree.getText(), tree.getSpan(), TOP_NODE, 1, 0);
    IdentityHashMap<Parse, Parse> parents = new IdentityHashMap<>();
    int tokens = 0;
    for (Parse node : tree.nodes()) {
      Parse parent = parents.getOrDefault(node, root);
      Parse copy = parent;
      boolean repeats =
          node.getChildCount() == 1 && node.children().get(0).getType().equals(node.getType());
      if (!(pruned && repeats) && !(node == tree && node.getType().equals(TOP_NODE))) {
        copy = new Parse(tree.getText(), node.getSpan(), node.getType(), 1, tokens);
        parent.append(copy);
      }
      if (node.getChildCount() == 0
          && !(node.isToken()
              && tokens < tags.length
              && tags[tokens++].children().get(0) == node)) {
        throw new IllegalArgumentException(
            Chars.quote(node.getCoveredText())
                + " has no tag. In a training tree, put each token under a node of its own.");
      }
      for (Parse child : node.children()) {
        parents.put(child, copy);
      }
    }
    root.updateHeads(rules);
  }

  /** The lowest phrases and the tag nodes outside them, as new nodes that know their gold ones. */
  List<Node> chunks() {
    List<Node> sequence = new ArrayList<>();
    Parse chunk = null;
    for (Parse node : root.nodes()) {
      if (node.isPosTag()) {
        if (node.getParent() != chunk) {
          sequence.add(tag(node));
        }
      } else if (node != root && !node.isToken() && node.isFlat()) {
        chunk = node;
        sequence.add(phrase(node, node.children().stream().map(this::tag).toList()));
      }
    }
    return sequence;
  }

  private Node tag(Parse gold) {
    Node node = nodes.tag(gold.getHeadIndex(), gold.getType(), 1);
    node.gold = gold;
    return node;
  }

  /** A node with the type and the head of a gold phrase. */
  Node phrase(Parse gold, List<Node> children) {
    Node node = nodes.phrase(nodes.type(gold.getType()), children, gold.getHead(), 1);
    node.gold = gold;
    return node;
  }

  boolean isRoot(Parse node) {
    return node == root;
  }

  /** How many of a node's earlier sisters are not punctuation. */
  int place(Parse node) {
    List<Parse> sisters = parentOf(node).children();
    return count(sisters.subList(0, parentOf(node).indexOf(node)));
  }

  /** Whether only punctuation follows a node in its parent. */
  boolean isLast(Parse node) {
    List<Parse> sisters = parentOf(node).children();
    return count(sisters.subList(parentOf(node).indexOf(node), sisters.size())) == 1;
  }

  private int count(List<Parse> nodes) {
    int count = 0;
    for (Parse node : nodes) {
      count += node.isPosTag() && punctuation.contains(node.getType()) ? 0 : 1;
    }
    return count;
  }

  static Parse parentOf(Parse node) {
    return requireNonNull(node.getParent());
  }
}
