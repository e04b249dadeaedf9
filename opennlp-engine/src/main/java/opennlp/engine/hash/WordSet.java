package opennlp.engine.hash;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;

/** A fixed set of words that is asked about ranges of text, without copying them. */
public final class WordSet {
  public static final WordSet EMPTY = new WordSet(List.of(), true);

  private final HashIndex hashes;
  private final BitSet lengths = new BitSet();
  private final boolean caseSensitive;

  public WordSet(Collection<String> words, boolean caseSensitive) {
    this.caseSensitive = caseSensitive;
    hashes = new HashIndex(words.size());
    for (String word : words) {
      hashes.add(extend(TextHash.EMPTY, word, 0, word.length()));
      lengths.set(word.length());
    }
  }

  /** The entries of a dictionary that are one token long. */
  public static WordSet of(@Nullable Dictionary dictionary) {
    if (dictionary == null) {
      return EMPTY;
    }
    List<String> words = new ArrayList<>();
    for (StringList entry : dictionary) {
      if (entry.size() == 1) {
        words.add(entry.getToken(0));
      }
    }
    return new WordSet(words, dictionary.isCaseSensitive());
  }

  /** The length of the longest word, or -1 if there is none. */
  public int longest() {
    return lengths.length() - 1;
  }

  public boolean contains(String word) {
    return contains(word, 0, word.length());
  }

  public boolean contains(String text, int from, int to) {
    return lengths.get(to - from) && has(extend(TextHash.EMPTY, text, from, to));
  }

  /** Whether the range, followed by the character at {@code last}, is a word of the set. */
  public boolean contains(String text, int from, int to, int last) {
    return lengths.get(to - from + 1)
        && has(extend(extend(TextHash.EMPTY, text, from, to), text, last, last + 1));
  }

  private boolean has(long hash) {
    return hashes.get(hash) != HashIndex.ABSENT;
  }

  private long extend(long hash, String text, int from, int to) {
    return caseSensitive
        ? TextHash.extend(hash, text, from, to)
        : TextHash.extendLower(hash, text, from, to);
  }
}
