package opennlp.tools.parser;

import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;

/**
 * The features of the tree-insert parser, for a current node with the items from {@code next} on
 * after it.
 */
final class InsertFeatures {
  static final String DONE = "d";
  static final String DAUGHTER = "d";
  static final String SISTER = "s";
  static final String NEITHER = "n";

  private static final Part NO_TREE = new Part("eos,");
  private static final Part AS_IT_IS = new Part("pn=");
  private static final Part AS_DAUGHTER = new Part("pd=");
  private static final Part AS_SISTER = new Part("ps=");
  private static final Part HEAD_DISTANCE = new Part("hd=");
  private static final Part LEVEL = new Part("nd=");
  private static final Part QUOTES = new Part("quotematch");

  private final Node node;
  private final Slot current;
  private final Slot right;
  private final Slot secondRight;

  InsertFeatures(Node node, Items items, int next) {
    this.node = node;
    current = Slot.of(0, node);
    right = Slot.of(1, items.at(next));
    secondRight = Slot.of(2, items.at(next + 1));
  }

  /** For whether the current node gets a new parent, and of which type. */
  void build(SlotFeatures features, Frontier frontier) {
    Slot left = Slot.of(-1, frontier.at(0));
    Slot secondLeft = Slot.of(-2, frontier.secondHead());
    features.singles(secondLeft, left, current, right, secondRight);
    features.pair(current, right, node.after);
    features.pair(left, current, node.before);
    features.triple(current, right, secondRight, node.after, right.after());
    features.triple(secondLeft, left, current, left.before(), node.before);
    // The marks before the node on both its sides: models are trained so.
    features.triple(left, current, right, node.before, node.before);
    if (frontier.size() == 0) {
      features.out.start(NO_TREE).add(current.full()).end();
      features.out.start(NO_TREE).add(current.brief()).end();
    }
  }

  /** For whether the current node is a daughter or a sister of the phrase at a level. */
  void attach(SlotFeatures features, Frontier frontier, int level) {
    Node phrase = frontier.get(level);
    Slot above = Slot.of(-3, frontier.at(level + 1));
    Slot site = Slot.of(-2, phrase);
    Slot lowest = Slot.of(-1, frontier.get(0));
    FeatureBuffer out = features.out;
    features.singles(above, site, lowest, current, right);
    List<Node> children = Node.collapse(phrase.children);
    PhraseFeatures.production(out.start(AS_IT_IS), phrase.type, children).end();
    PhraseFeatures.production(out.start(AS_DAUGHTER), phrase.type, children)
        .add(',')
        .add(node.type)
        .end();
    PhraseFeatures.production(out.start(AS_SISTER), phrase.type, List.of(phrase, node)).end();
    features.pair(above, current, node.before);
    features.pair(site, current, node.before);
    features.pair(lowest, current, node.before);
    features.pair(current, right, node.after);
    features.triple(site, lowest, current, Marks.NONE, node.before);
    features.triple(site, current, right, node.before, node.after);
    features.triple(above, site, current, Marks.NONE, node.before);
    String distance = Integer.toString(node.parse.getHeadIndex() - phrase.parse.getHeadIndex());
    out.start(HEAD_DISTANCE).add(distance).end();
    out.start(LEVEL).addNumber(level).end();
    out.start(LEVEL).add(node.type).add('.').addNumber(level).end();
    out.start(HEAD_DISTANCE).add(node.type).add('.').add(distance).end();
    if (node.before.has("''") && phrase.before.has("``")) {
      out.emit(QUOTES);
    }
  }

  /**
   * For whether a phrase is whole. A model must have this classifier, though parsing never asks it.
   */
  void check(FeatureBuffer out, Node phrase, Frontier left) {
    List<Node> children = Node.collapse(phrase.children);
    Node lowest = left.at(0);
    out.emit(Slot.DEFAULT);
    PhraseFeatures.ends(out, phrase.type, children.get(0), children.get(children.size() - 1));
    PhraseFeatures.productions(out, phrase.type, children, child -> children.get(child).after);
    PhraseFeatures.around(out, phrase.type, -1, lowest, node.before);
    PhraseFeatures.around(
        out, phrase.type, -2, left.secondHead(), lowest == null ? Marks.NONE : lowest.before);
    PhraseFeatures.around(out, phrase.type, 1, right.node(), node.after);
    PhraseFeatures.around(out, phrase.type, 2, secondRight.node(), right.after());
  }
}
