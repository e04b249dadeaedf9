package opennlp.tools.parser;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** A tag node or a phrase, with what features read of it. Hypotheses share their nodes. */
final class Node {
  static final Part BAR = new Part("|");

  final Parse parse;
  final Part type;

  /** The head word. */
  final Part word;

  /** {@code type|word} */
  final Part typeAndWord;

  final long key;

  /** Empty in a tag node. */
  final List<Node> children;

  final boolean punctuation;

  /** Whether this is a chunk as the chunker found it. */
  boolean chunk;

  /** In training, the node of the treebank that this one stands for. */
  @Nullable Parse gold;

  /** The punctuation that any hypothesis has seen before and after the node. */
  Marks before = Marks.NONE;

  Marks after = Marks.NONE;

  Node(Parse parse, Part type, Part word, List<Node> children, boolean punctuation) {
    this.parse = parse;
    this.type = type;
    this.word = word;
    this.children = children;
    this.punctuation = punctuation;
    typeAndWord = new Part(type, BAR, word);
    key = typeAndWord.hash();
  }

  boolean isTag() {
    return children.isEmpty();
  }

  boolean is(String name) {
    return type.text().equals(name);
  }

  /**
   * Tells each node of a sequence of the punctuation beside it, and returns those that are none.
   */
  static List<Node> collapse(List<Node> sequence) {
    List<Node> kept = new ArrayList<>(sequence.size());
    int runStart = 0;
    for (int i = 0; i < sequence.size(); i++) {
      Node node = sequence.get(i);
      if (!node.punctuation) {
        if (runStart < i) {
          node.before = node.before.with(sequence.subList(runStart, i));
        }
        kept.add(node);
        runStart = i + 1;
      } else if (runStart > 0) {
        Node left = sequence.get(runStart - 1);
        left.after = left.after.with(node);
      }
    }
    return kept;
  }
}
