package opennlp.tools.parser;

import static opennlp.engine.hash.TextHash.mix;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** The features of the chunking parser, each set with a key of all that it reads. */
final class ShiftReduceFeatures {
  static final String COMPLETE = "c";
  static final String INCOMPLETE = "i";

  private static final Part BRACKETS = new Part("bracketsmatch");
  private static final Part QUOTES = new Part("quotesmatch");
  private static final Part FIRST_LABEL = new Part("fl=");
  private static final Part WITH_WORDS = new Part("cil=");
  private static final Part WITH_LAST_WORD = new Part("ci*l=");
  private static final Part WITH_CHILD_WORD = new Part("cil*=");
  private static final Part WITHOUT_WORDS = new Part("ci*l*=");

  private ShiftReduceFeatures() {}

  /** For the label of the current node. */
  static void build(SlotFeatures features, ShiftReduce state) {
    Labelled last = state.stack();
    Slot secondLeft = slot(-2, last == null ? null : last.previous);
    Slot left = slot(-1, last);
    Slot current = Slot.of(0, state.current());
    Slot right = Slot.of(1, state.items().at(state.next()));
    Slot secondRight = Slot.of(2, state.items().at(state.next() + 1));
    features.singles(current, secondLeft, left, right, secondRight);
    features.pair(current, right, current.after());
    features.pair(left, current, current.before());
    features.triple(current, right, secondRight, current.after(), right.after());
    features.triple(
        secondLeft, left, current, last == null ? Marks.NONE : last.before, current.before());
    features.triple(left, current, right, current.before(), current.after());
    Part match = match(state);
    if (match != null) {
      features.out.emit(match);
    }
  }

  static long buildKey(ShiftReduce state) {
    Node current = state.current();
    long key =
        mix(
            mix(mix(match(state) == null ? 0 : 1, current.key), current.before.key),
            current.after.key);
    Labelled last = state.stack();
    if (last != null) {
      key = mix(mix(mix(key, last.node.key), last.label.name().hash()), last.before.key);
      if (last.previous != null) {
        key = mix(mix(key, last.previous.node.key), last.previous.label.name().hash());
      }
    }
    return withFollowing(key, state);
  }

  private static Slot slot(int offset, @Nullable Labelled entry) {
    return entry == null
        ? Slot.of(offset, null)
        : Slot.of(offset, entry.node, new Part(entry.label.name(), Node.BAR, Part.NONE));
  }

  /** The feature for a closing bracket or quote whose opening one is in the open phrase. */
  private static @Nullable Part match(ShiftReduce state) {
    String opening =
        switch (state.current().type.text()) {
          case "-RRB-" -> "-LRB-";
          case "-RCB-" -> "-LCB-";
          case "'" -> "`";
          default -> null;
        };
    for (Labelled entry = state.stack(); opening != null && entry != null; entry = entry.previous) {
      if (entry.node.is(opening)) {
        return opening.equals("`") ? QUOTES : BRACKETS;
      }
      if (entry.label.starts()) {
        break;
      }
    }
    return null;
  }

  /**
   * For whether the nodes from {@code first} to the current one, labelled as {@code last}, are a
   * whole phrase.
   */
  static void check(FeatureBuffer out, ShiftReduce state, Labelled first, Labelled last) {
    Part type = last.label.type();
    List<Labelled> entries = last.since(first);
    List<Node> children = new ArrayList<>(entries.size());
    out.emit(Slot.DEFAULT);
    out.start(FIRST_LABEL).add(last.firstLabel.name()).end();
    PhraseFeatures.ends(out, type, first.node, last.node);
    for (Labelled entry : entries) {
      children.add(entry.node);
      if (entry != last) {
        out.start(WITH_WORDS)
            .add(type)
            .add(',')
            .add(entry.node.typeAndWord)
            .add(',')
            .add(last.node.typeAndWord)
            .end();
        out.start(WITH_LAST_WORD)
            .add(type)
            .add(',')
            .add(entry.node.type)
            .add(',')
            .add(last.node.typeAndWord)
            .end();
        out.start(WITH_CHILD_WORD)
            .add(type)
            .add(',')
            .add(entry.node.typeAndWord)
            .add(',')
            .add(last.node.type)
            .end();
        out.start(WITHOUT_WORDS)
            .add(type)
            .add(',')
            .add(entry.node.type)
            .add(',')
            .add(last.node.type)
            .end();
      }
    }
    PhraseFeatures.productions(out, type, children, child -> entries.get(child).after);
    Labelled left = first.previous;
    Node right = state.items().at(state.next());
    PhraseFeatures.around(out, type, -1, left == null ? null : left.node, first.before);
    PhraseFeatures.around(
        out,
        type,
        -2,
        left == null || left.previous == null ? null : left.previous.node,
        left == null ? Marks.NONE : left.before);
    PhraseFeatures.around(out, type, 1, right, last.after);
    PhraseFeatures.around(
        out, type, 2, state.items().at(state.next() + 1), right == null ? Marks.NONE : right.after);
  }

  static long checkKey(ShiftReduce state, Labelled first, Labelled last) {
    long key = mix(mix(0, last.label.type().hash()), last.firstLabel.name().hash());
    key =
        mix(
            mix(mix(key, first == last ? last.node.key : last.phraseKey), first.before.key),
            last.after.key);
    Labelled left = first.previous;
    if (left != null) {
      key =
          mix(
              mix(mix(key, left.node.key), left.before.key),
              left.previous == null ? 0 : left.previous.node.key);
    }
    return withFollowing(key, state);
  }

  private static long withFollowing(long key, ShiftReduce state) {
    Node right = state.items().at(state.next());
    Node secondRight = state.items().at(state.next() + 1);
    return right == null
        ? key
        : mix(
            mix(mix(~key, right.key), right.after.key), secondRight == null ? 0 : secondRight.key);
  }
}
