package opennlp.tools.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chunks and bare tag nodes that a parser starts from, with the punctuation set aside.
 *
 * <pre>
 * gap 0, item 0, gap 1, item 1, ..., item n - 1, gap n
 * </pre>
 */
final class Items {
  private final List<Node> items;
  private final List<List<Node>> gaps = new ArrayList<>();
  private final Marks[] marks;

  /** Sets the punctuation aside, and tells the other nodes of it. */
  Items(List<Node> sequence) {
    items = Node.collapse(sequence);
    int start = 0;
    for (int i = 0; i <= sequence.size(); i++) {
      if (i == sequence.size() || !sequence.get(i).punctuation) {
        gaps.add(start == i ? List.of() : List.copyOf(sequence.subList(start, i)));
        start = i + 1;
      }
    }
    marks = new Marks[gaps.size()];
    Arrays.setAll(marks, gap -> Marks.NONE.with(gaps.get(gap)));
  }

  /** Takes every node as an item. */
  Items(Node... sequence) {
    items = List.of(sequence);
    marks = new Marks[sequence.length + 1];
    Arrays.fill(marks, Marks.NONE);
  }

  int size() {
    return items.size();
  }

  Node get(int index) {
    return items.get(index);
  }

  /** The item, or null past the last. */
  @Nullable Node at(int index) {
    return index < items.size() ? items.get(index) : null;
  }

  List<Node> gap(int index) {
    return gaps.get(index);
  }

  Marks marks(int gap) {
    return marks[gap];
  }

  /** Some nodes between the punctuation at the start and at the end of the sentence. */
  List<Node> enclose(List<Node> nodes) {
    List<Node> all = new ArrayList<>(gaps.get(0));
    all.addAll(nodes);
    all.addAll(gaps.get(items.size()));
    return all;
  }
}
