package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static opennlp.tools.parser.AbstractBottomUpParser.INC_NODE;
import static opennlp.tools.parser.AbstractBottomUpParser.TOK_NODE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * A node of a phrase structure tree over a text. The leaves are tokens, of the type {@code TK},
 * each under a node whose type is its tag. A tree may have any depth. One thread changes a tree at
 * a time.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
public class Parse {
  private final String text;
  private final Span span;
  private final List<Parse> children;
  private final double probability;
  private String type;
  private Parse head;
  private int headIndex;
  private @Nullable Parse parent;

  /** A node that is its own head, at the token with the given index. */
  public Parse(String text, Span span, String type, double probability, int headIndex) {
    this(text, span, type, probability, new ArrayList<>(1));
    this.headIndex = headIndex;
  }

  /** A node with the given head, or its own for null. */
  public Parse(String text, Span span, String type, double probability, @Nullable Parse head) {
    this(text, span, type, probability, 0);
    if (head != null) {
      setHead(head);
    }
  }

  /** A node of a search, which shares its children with others and so is not their parent. */
  Parse(String text, Span span, String type, double probability, List<Parse> children) {
    this.text = text;
    this.span = span;
    this.type = type;
    this.probability = probability;
    this.children = children;
    head = this;
  }

  /** What a parser takes: the tokens under a root, in a text that has a space between them. */
  public static Parse createFromTokens(String[] tokens) {
    String text = String.join(" ", tokens);
    Parse root = new Parse(text, new Span(0, text.length()), INC_NODE, 0, 0);
    int start = 0;
    for (int i = 0; i < tokens.length; i++) {
      root.append(new Parse(text, new Span(start, start + tokens[i].length()), TOK_NODE, 0, i));
      start += tokens[i].length() + 1;
    }
    return root;
  }

  /**
   * Reads one tree in brackets, without function tags. Unlike {@link ParseSampleStream}, it keeps
   * traces and a node labelled {@code ROOT}.
   *
   * @throws IllegalArgumentException if the text is not one tree
   */
  public static Parse parseParse(String brackets) {
    return TreeReader.readOne(brackets);
  }

  /** The whole text, of which this node covers a span. */
  public String getText() {
    return text;
  }

  public Span getSpan() {
    return span;
  }

  public String getCoveredText() {
    return text.substring(span.getStart(), span.getEnd());
  }

  public String getType() {
    return type;
  }

  public void setType(String type) {
    this.type = type;
  }

  /**
   * The probability of the decision that made this node; at a parser's root, the logarithm of that
   * of the whole tree.
   */
  public double getProb() {
    return probability;
  }

  /** The sum of the logarithms of the probabilities of the tags. */
  public double getTagSequenceProb() {
    return Stream.of(getTagNodes()).mapToDouble(tag -> Math.log(tag.probability)).sum();
  }

  /** The tag node that heads this phrase. The Spanish rules may choose a phrase. */
  public Parse getHead() {
    return head;
  }

  /** The index of the head's token in the sentence. */
  public int getHeadIndex() {
    return headIndex;
  }

  public @Nullable Parse getParent() {
    return parent;
  }

  public void setParent(@Nullable Parse parent) {
    this.parent = parent;
  }

  public Parse[] getChildren() {
    return children.toArray(new Parse[0]);
  }

  public int getChildCount() {
    return children.size();
  }

  /** The place of a node among the children, or -1. */
  public int indexOf(Parse child) {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) == child) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the only child is a token. */
  public boolean isPosTag() {
    return children.size() == 1 && children.get(0).isToken();
  }

  /** Whether all children are tag nodes. */
  public boolean isFlat() {
    return children.stream().allMatch(Parse::isPosTag);
  }

  public Parse[] getTagNodes() {
    return nodes().stream().filter(Parse::isPosTag).toArray(Parse[]::new);
  }

  public Parse[] getTokenNodes() {
    return nodes().stream().filter(Parse::isToken).toArray(Parse[]::new);
  }

  /** The lowest node that holds this one and the other; for this node itself, its parent. */
  public @Nullable Parse getCommonParent(Parse other) {
    if (other == this) {
      return parent;
    }
    Set<Parse> above = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Parse node = this; node != null; node = node.parent) {
      above.add(node);
    }
    Parse common = other;
    while (common != null && !above.contains(common)) {
      common = common.parent;
    }
    return common;
  }

  /**
   * Puts a node where its span belongs below this one, above all nodes that the span covers.
   *
   * @throws IllegalArgumentException if the span is outside this node's, or crosses another
   */
  public void insert(Parse node) {
    Parse holder = this;
    while (true) {
      if (!holder.span.contains(node.span)) {
        throw new IllegalArgumentException(
            "The span "
                + node.span
                + " does not fit into "
                + holder.span
                + " of the node "
                + holder.type
                + ".");
      }
      int from = holder.childrenBefore(node.span.getStart());
      int to = from;
      while (to < holder.children.size()
          && holder.children.get(to).span.getStart() < node.span.getEnd()) {
        to++;
      }
      List<Parse> touched = holder.children.subList(from, to);
      Parse sticksOut =
          touched.stream()
              .filter(child -> !node.span.contains(child.span))
              .findFirst()
              .orElse(null);
      if (sticksOut == null) {
        touched.forEach(node::append);
        touched.clear();
        holder.children.add(from, node);
        node.parent = holder;
        return;
      }
      holder = sticksOut;
    }
  }

  /** How many children end at or before an offset. */
  private int childrenBefore(int offset) {
    int low = 0;
    int high = children.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (children.get(middle).span.getEnd() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Finds the head of this phrase and of each below it. */
  public void updateHeads(HeadRules rules) {
    List<Parse> nodes = nodes();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Parse node = nodes.get(i);
      if (!node.children.isEmpty() && !node.isPosTag()) {
        node.setHead(requireNonNullElse(rules.getHead(node.getChildren(), node.type), node));
      }
    }
  }

  /** Prints the tree in brackets, as a line of standard output. */
  public void show() {
    System.out.println(toStringPennTreebank());
  }

  /** Appends the tree in brackets. */
  public void show(StringBuffer out) {
    out.append(toStringPennTreebank());
  }

  /** The tree in brackets, on one line. */
  public String toStringPennTreebank() {
    return Brackets.print(this);
  }

  /** The covered text. */
  @Override
  public String toString() {
    return getCoveredText();
  }

  /** Equal trees have the same text, and nodes of the same types and spans. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parse tree
        && span.equals(tree.span)
        && text.equals(tree.text)
        && shape().equals(tree.shape());
  }

  @Override
  public int hashCode() {
    return 31 * span.hashCode() + text.hashCode();
  }

  private List<?> shape() {
    return nodes().stream()
        .map(node -> List.of(node.type, node.span, node.children.size()))
        .toList();
  }

  final boolean isToken() {
    return type.equals(TOK_NODE);
  }

  /** The node's own list. */
  final List<Parse> children() {
    return children;
  }

  final void append(Parse child) {
    children.add(child);
    child.parent = this;
  }

  final void setHead(Parse head) {
    this.head = head;
    headIndex = head.headIndex;
  }

  /** This node and all below it, from left to right, each before its children. */
  final List<Parse> nodes() {
    List<Parse> nodes = new ArrayList<>();
    Deque<Parse> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Parse node = waiting.pop();
      nodes.add(node);
      for (int i = node.children.size() - 1; i >= 0; i--) {
        waiting.push(node.children.get(i));
      }
    }
    return nodes;
  }

  /** A tree of new nodes, with their parents and heads inside it. */
  final Parse copy() {
    IdentityHashMap<Parse, Parse> copies = new IdentityHashMap<>();
    List<Parse> nodes = nodes();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Parse node = nodes.get(i);
      Parse copy = new Parse(text, node.span, node.type, node.probability, node.headIndex);
      node.children.forEach(child -> copy.append(requireNonNull(copies.get(child))));
      copy.head = copies.getOrDefault(node.head, copy);
      copies.put(node, copy);
    }
    return requireNonNull(copies.get(this));
  }
}
