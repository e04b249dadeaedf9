package opennlp.tools.parser;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to build a tree from chunks. */
public enum ParserType {
  /** Groups them from left to right, as a shift-reduce parser does. */
  CHUNKING,
  /** Attaches each to the right edge of the tree so far. */
  TREEINSERT;

  /** The type of that name, or null if there is none. */
  public static @Nullable ParserType parse(@Nullable String name) {
    return Stream.of(values()).filter(type -> type.name().equals(name)).findFirst().orElse(null);
  }
}
