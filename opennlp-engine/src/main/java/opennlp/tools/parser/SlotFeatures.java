package opennlp.tools.parser;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;

/** Writes the features of one, two or three slots, which the build and attach models read. */
final class SlotFeatures {
  private static final Part COMMA = new Part(",");

  final FeatureBuffer out;
  private final HeadGrams grams;

  /** Leaves out the features whose head words are not among {@code grams}. */
  SlotFeatures(FeatureBuffer out, HeadGrams grams) {
    this.out = out;
    this.grams = grams;
  }

  void singles(Slot... slots) {
    out.emit(Slot.DEFAULT);
    for (Slot slot : slots) {
      if (grams.has(slot)) {
        out.emit(slot.full());
      }
      out.emit(slot.brief());
    }
  }

  void pair(Slot a, Slot b, Marks between) {
    if (between.nodes.length == 0) {
      pair(a, COMMA, b);
    }
    for (Node node : between.nodes) {
      Part mark = b.mark(node);
      out.emit(mark);
      if (a.offset() == 0) {
        join(grams.has(a), a.full(), COMMA, mark);
        join(true, a.brief(), COMMA, mark);
      }
      if (b.offset() == 0) {
        join(grams.has(b), mark, COMMA, b.full());
        join(true, mark, COMMA, b.brief());
      }
      pair(a, new Part(COMMA, mark, COMMA), b);
    }
  }

  private void pair(Slot a, Part joint, Slot b) {
    join(grams.has(a, b), a.full(), joint, b.full());
    join(grams.has(b), a.brief(), joint, b.full());
    join(grams.has(a), a.full(), joint, b.brief());
    join(true, a.brief(), joint, b.brief());
  }

  void triple(Slot a, Slot b, Slot c, Marks beforeB, Marks beforeC) {
    if (a.offset() == -2) {
      marks(b, beforeB);
    }
    if (c.offset() == 2) {
      marks(c, beforeC);
    }
    for (int second = 0; second < Math.max(1, beforeC.nodes.length); second++) {
      for (int first = 0; first < Math.max(1, beforeB.nodes.length); first++) {
        triple(a, joint(b, beforeB, first), b, joint(c, beforeC, second), c);
      }
    }
  }

  private void marks(Slot next, Marks marks) {
    for (Node mark : marks.nodes) {
      out.emit(next.mark(mark));
    }
  }

  private static Part joint(Slot next, Marks marks, int index) {
    return marks.nodes.length == 0 ? COMMA : new Part(COMMA, next.mark(marks.nodes[index]), COMMA);
  }

  private void triple(Slot a, Part first, Slot b, Part second, Slot c) {
    Part full = new Part(first, b.full(), second);
    Part brief = new Part(first, b.brief(), second);
    join(grams.has(a, b, c), a.full(), full, c.full());
    join(grams.has(b, c), a.brief(), full, c.full());
    join(grams.has(a) && grams.has(c), a.full(), brief, c.full());
    join(grams.has(a, b), a.full(), full, c.brief());
    join(grams.has(c), a.brief(), brief, c.full());
    join(grams.has(b), a.brief(), full, c.brief());
    join(grams.has(a), a.full(), brief, c.brief());
    join(true, a.brief(), brief, c.brief());
  }

  private void join(boolean wanted, Part left, Part middle, Part right) {
    if (wanted) {
      out.start(left).add(middle).add(right).end();
    }
  }
}
