package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import opennlp.engine.hash.TextHash;
import org.jspecify.annotations.Nullable;

/** A node that the chunking parser has labelled, on the stack of those before it. Immutable. */
final class Labelled {
  final @Nullable Labelled previous;
  final Node node;
  final Label label;

  /** The label of the sentence's first node. */
  final Label firstLabel;

  /** The nearest node, from this one leftwards, whose label starts a phrase; else the first. */
  final Labelled start;

  /** The node covers the items from {@code from} up to {@code to}. */
  final int from;

  final int to;

  final Marks before;
  final Marks after;

  /** A key of the nodes from {@link #start} to this one, and of the marks between them. */
  final long phraseKey;

  /** Whether those nodes are all tag nodes. */
  final boolean onlyTags;

  Labelled(ShiftReduce state, Label label) {
    previous = state.stack();
    node = state.current();
    this.label = label;
    to = state.next();
    from = previous == null ? 0 : previous.to;
    before = state.items().marks(from);
    after = state.items().marks(to);
    firstLabel = previous == null ? label : previous.firstLabel;
    if (previous == null || label.starts()) {
      start = this;
      phraseKey = node.key;
      onlyTags = node.isTag();
    } else {
      start = previous.start;
      phraseKey =
          TextHash.mix(TextHash.mix(TextHash.mix(0, previous.phraseKey), before.key), node.key);
      onlyTags = previous.onlyTags && node.isTag();
    }
  }

  /** The entries from an earlier one to this one. */
  List<Labelled> since(Labelled first) {
    List<Labelled> entries = new ArrayList<>(4);
    for (Labelled entry = this; entry != first; entry = requireNonNull(entry.previous)) {
      entries.add(entry);
    }
    entries.add(first);
    Collections.reverse(entries);
    return entries;
  }
}
