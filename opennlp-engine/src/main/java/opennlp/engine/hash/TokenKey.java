package opennlp.engine.hash;

import java.util.AbstractList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tokens as the key of a hash map. Strings with one hash code are easy to make, and a map takes
 * quadratic time to fill with keys that collide, unless it can order them.
 */
public final class TokenKey extends AbstractList<String> implements Comparable<TokenKey> {
  private final String[] tokens;

  /** Keeps the array, which must not change. */
  public TokenKey(String... tokens) {
    this.tokens = tokens;
  }

  @Override
  public String get(int index) {
    return tokens[index];
  }

  @Override
  public int size() {
    return tokens.length;
  }

  @Override
  public int compareTo(TokenKey other) {
    return Arrays.compare(tokens, other.tokens);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TokenKey key ? Arrays.equals(tokens, key.tokens) : super.equals(other);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(tokens);
  }
}
