package opennlp.tools.parser;

import java.util.stream.IntStream;
import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/**
 * A node at an offset from the current one, in the two forms that features have of it: {@code
 * 1=VBD|was} and {@code 1*=VBD}.
 *
 * @param node null if there is none at that offset
 */
record Slot(int offset, @Nullable Node node, Part full, Part brief) {
  static final Part DEFAULT = new Part("default");
  static final Part MISSING = new Part("eos");

  private static final int LOWEST = -3;
  private static final Part[] FULL_NAMES = names("=");
  private static final Part[] BRIEF_NAMES = names("*=");

  private static Part[] names(String end) {
    return IntStream.rangeClosed(LOWEST, 2)
        .mapToObj(offset -> new Part(offset + end))
        .toArray(Part[]::new);
  }

  static Part fullName(int offset) {
    return FULL_NAMES[offset - LOWEST];
  }

  static Part briefName(int offset) {
    return BRIEF_NAMES[offset - LOWEST];
  }

  static Slot of(int offset, @Nullable Node node) {
    return of(offset, node, Part.NONE);
  }

  /** A slot whose forms have something before the node's type. */
  static Slot of(int offset, @Nullable Node node, Part label) {
    return new Slot(
        offset,
        node,
        new Part(fullName(offset), label, node == null ? MISSING : node.typeAndWord),
        new Part(briefName(offset), label, node == null ? MISSING : node.type));
  }

  /** The form of a punctuation mark just before this slot. */
  Part mark(Node mark) {
    return new Part(fullName(offset <= 0 ? offset - 1 : offset), mark.type, Part.NONE);
  }

  Marks before() {
    return node == null ? Marks.NONE : node.before;
  }

  Marks after() {
    return node == null ? Marks.NONE : node.after;
  }
}
