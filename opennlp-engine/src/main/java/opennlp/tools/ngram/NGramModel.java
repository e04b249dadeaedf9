package opennlp.tools.ngram;

import static opennlp.engine.ngram.NgramTrie.ROOT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import opennlp.engine.ngram.Backoff;
import opennlp.engine.ngram.Continuations;
import opennlp.engine.ngram.NgramTrie;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.engine.text.XmlElement;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;

/**
 * How often each n-gram was seen, in the order of their arrival. Case matters. An n-gram has at
 * most 1,000 tokens. Threads may share a model while none changes it.
 */
public class NGramModel implements Iterable<StringList> {
  /** The XML attribute that holds a count. */
  protected static final String COUNT = "count";

  private final NgramTrie trie = new NgramTrie();

  /** Built by the first prediction after a change. */
  private volatile @Nullable Continuations continuations;

  public NGramModel() {}

  /** Reads dictionary XML whose entries have a {@code count}. The stream stays open. */
  public NGramModel(InputStream in) throws IOException {
    DictionaryXml.read(in, this::readEntry);
  }

  private void readEntry(String[] tokens, XmlElement entry) throws InvalidFormatException {
    String count = entry.required(COUNT);
    try {
      int parsed = checkCount(Integer.parseInt(count.strip()));
      trie.setCount(trie.findOrMake(tokens), parsed);
    } catch (NumberFormatException e) {
      throw entry.error(
          "The count is "
              + Chars.quote(count)
              + ". Write a whole number from 0 to "
              + Integer.MAX_VALUE
              + ".");
    } catch (IllegalArgumentException e) {
      throw entry.error(String.valueOf(e.getMessage()));
    }
  }

  /** The count, or 0 for an n-gram that is not stored. */
  public int getCount(StringList ngram) {
    return trie.count(trie.find(tokensOf(ngram)));
  }

  /**
   * Changes the count of a stored n-gram.
   *
   * @throws NoSuchElementException if it is not stored
   */
  public void setCount(StringList ngram, int count) {
    int node = trie.find(tokensOf(ngram));
    if (!trie.isStored(node)) {
      throw new NoSuchElementException(
          "The n-gram " + ngram + " is not in the model. Add it first.");
    }
    changed().setCount(node, checkCount(count));
  }

  /** Counts this one n-gram once more. */
  public void add(StringList ngram) {
    int node = changed().findOrMake(tokensOf(ngram));
    trie.setCount(node, Math.addExact(trie.count(node), 1));
  }

  /** Counts every run of the tokens that has one of these lengths, shortest first. */
  public void add(StringList tokens, int minLength, int maxLength) {
    checkLengths(minLength, maxLength);
    changed().addRuns(tokensOf(tokens), minLength, maxLength);
  }

  /** Counts every run of chars that has one of these lengths, as one token in lower case. */
  public void add(CharSequence chars, int minLength, int maxLength) {
    checkLengths(minLength, maxLength);
    String text = Chars.lower(chars.toString());
    for (int length = minLength; length <= Math.min(maxLength, text.length()); length++) {
      for (int start = 0; start + length <= text.length(); start++) {
        add(new StringList(text.substring(start, start + length)));
      }
    }
  }

  public void remove(StringList ngram) {
    changed().remove(trie.find(tokensOf(ngram)));
  }

  public boolean contains(StringList ngram) {
    return trie.isStored(trie.find(tokensOf(ngram)));
  }

  /** The number of different n-grams. */
  public int size() {
    return trie.size();
  }

  /** The sum of all counts, or {@link Integer#MAX_VALUE} if it is more. */
  public int numberOfGrams() {
    return (int) Math.min(Integer.MAX_VALUE, nodes().mapToLong(trie::count).sum());
  }

  /** Removes the n-grams whose count is below the first bound or above the second. */
  public void cutoff(int cutoffUnder, int cutoffOver) {
    nodes()
        .filter(node -> trie.count(node) < cutoffUnder || trie.count(node) > cutoffOver)
        .forEach(changed()::remove);
  }

  /** The n-grams in the order of their arrival. The iterator can remove them. */
  @Override
  public Iterator<StringList> iterator() {
    return new Iterator<>() {
      private int node = ROOT;
      private int revision = trie.revision();

      @Override
      public boolean hasNext() {
        return trie.next(node) != ROOT;
      }

      @Override
      public StringList next() {
        checkUnchanged();
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        node = trie.next(node);
        return new StringList(trie.tokens(node));
      }

      @Override
      public void remove() {
        checkUnchanged();
        if (!trie.isStored(node)) {
          throw new IllegalStateException("Call next() before each remove().");
        }
        changed().remove(node);
        revision = trie.revision();
      }

      private void checkUnchanged() {
        if (revision != trie.revision()) {
          throw new ConcurrentModificationException();
        }
      }
    };
  }

  /** The n-grams as a dictionary that ignores case. */
  public Dictionary toDictionary() {
    return toDictionary(false);
  }

  public Dictionary toDictionary(boolean caseSensitive) {
    Dictionary dictionary = new Dictionary(caseSensitive);
    forEach(dictionary::put);
    return dictionary;
  }

  /** Writes dictionary XML with a {@code count} on each entry. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    DictionaryXml.write(out, false, COUNT, () -> nodes().mapToObj(this::entry).iterator());
  }

  private DictionaryXml.Entry entry(int node) {
    return new DictionaryXml.Entry(
        Arrays.asList(trie.tokens(node)), Integer.toString(trie.count(node)));
  }

  /** For a language model of this order: the score of the tokens by stupid backoff. */
  protected final double backoffProbability(String[] tokens, int order) {
    return Backoff.probability(trie, tokens, order);
  }

  /**
   * For a language model of this order: the best n-gram after the tokens, or null if there is none.
   */
  protected final String @Nullable [] bestContinuation(String[] tokens, int order) {
    if (trie.size() == 0) {
      return null;
    }
    Continuations index = continuations;
    if (index == null) {
      index = new Continuations(trie);
      continuations = index;
    }
    return index.bestAfter(tokens, order);
  }

  /** Compares the n-grams and their counts, not their order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NGramModel model
        && size() == model.size()
        && nodes()
            .allMatch(
                node -> {
                  int same = model.trie.find(trie.tokens(node));
                  return model.trie.isStored(same) && model.trie.count(same) == trie.count(node);
                });
  }

  @Override
  public int hashCode() {
    return nodes().map(node -> Arrays.hashCode(trie.tokens(node)) ^ trie.count(node)).sum();
  }

  @Override
  public String toString() {
    return "Size: " + size();
  }

  private IntStream nodes() {
    return IntStream.iterate(trie.next(ROOT), node -> node != ROOT, trie::next);
  }

  /** The trie, for a caller that is about to change it. */
  private NgramTrie changed() {
    continuations = null;
    return trie;
  }

  private static String[] tokensOf(StringList list) {
    String[] tokens = new String[list.size()];
    Arrays.setAll(tokens, list::getToken);
    return tokens;
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count is " + count + ", but must be 0 or more.");
    }
    return count;
  }

  private static void checkLengths(int minLength, int maxLength) {
    if (minLength < 1 || maxLength < minLength) {
      throw new IllegalArgumentException(
          "N-grams need 1 <= minLength <= maxLength, but got "
              + minLength
              + " and "
              + maxLength
              + ".");
    }
  }
}
