package opennlp.tools.util;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of one or more tokens: an entry of a dictionary. */
public final class StringList implements Iterable<String> {
  private final List<String> tokens;

  public StringList(String token) {
    tokens = List.of(token);
  }

  public StringList(String... tokens) {
    if (tokens.length == 0) {
      throw new IllegalArgumentException("A StringList needs at least one token.");
    }
    this.tokens = List.of(tokens);
  }

  public String getToken(int index) {
    return tokens.get(index);
  }

  public int size() {
    return tokens.size();
  }

  @Override
  public Iterator<String> iterator() {
    return tokens.iterator();
  }

  /** Whether the lists are equal but for case. */
  public boolean compareToIgnoreCase(StringList other) {
    return size() == other.size()
        && IntStream.range(0, size())
            .allMatch(i -> getToken(i).equalsIgnoreCase(other.getToken(i)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StringList list && tokens.equals(list.tokens);
  }

  @Override
  public int hashCode() {
    return tokens.hashCode();
  }

  @Override
  public String toString() {
    return "[" + String.join(",", tokens) + "]";
  }
}
