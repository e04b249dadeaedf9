package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A node of a sentence's tree: a phrase, or a token with its tag. */
final class Phrase {
  static final Comparator<Span> OUTER_FIRST =
      Comparator.comparingInt(Span::getStart).thenComparingInt(span -> -span.getEnd());

  /** The label of the node above all others. */
  static final String ROOT = "";

  final String label;
  final int start;
  final int end;
  final int depth;
  final List<Phrase> children = new ArrayList<>();

  /** The root is its own parent. */
  final Phrase parent;

  /** The nearest clause that holds this node, or the root. */
  final Phrase clause;

  /** How many clauses hold this node. */
  final int embedding;

  private final int place;

  /** The token that heads it. That of a coordination is the conjunction. */
  int head;

  /** Makes the next child of a parent, or a root. */
  Phrase(String label, int start, int end, @Nullable Phrase parent) {
    this.label = label;
    this.start = start;
    this.end = end;
    this.parent = parent == null ? this : parent;
    head = start;
    depth = parent == null ? 0 : parent.depth + 1;
    clause = parent == null ? this : parent.isClause() ? parent : parent.clause;
    embedding = parent == null ? 0 : parent.embedding + (parent.isClause() ? 1 : 0);
    place = parent == null ? 0 : parent.children.size();
    if (parent != null) {
      parent.children.add(this);
    }
  }

  boolean isToken() {
    return children.isEmpty();
  }

  boolean is(String label) {
    return this.label.equals(label);
  }

  boolean isClause() {
    return is("S") || is("SINV") || is("SQ");
  }

  boolean isNominal() {
    return !isToken() && (is("NP") || is("NML") || is("NX") || is("NAC"));
  }

  /** The sibling so many places to the right, or to the left if below 0. */
  @Nullable Phrase sibling(int offset) {
    int index = place + offset;
    return index >= 0 && index < parent.children.size() ? parent.children.get(index) : null;
  }

  String siblingLabel(int offset) {
    Phrase sibling = sibling(offset);
    return sibling == null ? "" : sibling.label;
  }
}
