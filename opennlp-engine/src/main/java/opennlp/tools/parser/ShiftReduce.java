package opennlp.tools.parser;

import org.jspecify.annotations.Nullable;

/**
 * A hypothesis of the chunking parser. A move makes a new one in constant time.
 *
 * @param stack the last labelled node
 * @param current the node to label: an item, or the phrase that was just made
 * @param next the index of the item after it
 */
record ShiftReduce(Items items, @Nullable Labelled stack, Node current, int next) {
  static ShiftReduce start(Items items) {
    return new ShiftReduce(items, null, items.get(0), 1);
  }

  boolean atLast() {
    return next == items.size();
  }

  ShiftReduce shift(Labelled labelled) {
    return new ShiftReduce(items, labelled, items.get(next), next + 1);
  }

  /**
   * The hypothesis in which a phrase stands for the nodes from {@code first} to the current one.
   */
  ShiftReduce reduce(Labelled first, Node phrase) {
    phrase.before = first.before;
    phrase.after = items.marks(next);
    return new ShiftReduce(items, first.previous, phrase, next);
  }
}
