package opennlp.engine.template;

import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** The input of feature templates: tokens, and what is derived from them once for all templates. */
public final class Sentence {
  /** Templates read near the current position, so a small ring of derived values is enough. */
  private static final int RING = 32;

  private final String[] tokens;
  private final int[] derivedFor = new int[RING];
  private final @Nullable Part[] words = new Part[RING];
  private final @Nullable Part[] shapes = new Part[RING];

  public Sentence(String[] tokens) {
    this.tokens = tokens;
  }

  public int length() {
    return tokens.length;
  }

  public boolean has(int index) {
    return index >= 0 && index < tokens.length;
  }

  /** The caller's own array. */
  public String[] tokens() {
    return tokens;
  }

  public String token(int index) {
    return tokens[index];
  }

  /** The token, hashed. */
  public Part word(int index) {
    int slot = slot(index);
    Part word = words[slot];
    if (word == null) {
      word = new Part(tokens[index]);
      words[slot] = word;
    }
    return word;
  }

  /** The token's class: see {@link WordShape}. */
  public Part shape(int index) {
    int slot = slot(index);
    Part shape = shapes[slot];
    if (shape == null) {
      shape = WordShape.of(tokens[index]);
      shapes[slot] = shape;
    }
    return shape;
  }

  private int slot(int index) {
    int slot = index & (RING - 1);
    if (derivedFor[slot] != index) {
      derivedFor[slot] = index;
      words[slot] = null;
      shapes[slot] = null;
    }
    return slot;
  }
}
