package opennlp.tools.dictionary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.TextHash;
import opennlp.engine.hash.TokenKey;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.tools.util.StringList;
import opennlp.tools.util.model.DictionarySerializer;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/**
 * A set of token lists, in the order of their arrival. Threads may share one while none changes it.
 */
public final class Dictionary implements Iterable<StringList>, SerializableArtifact {
  /** Each entry under its key, which is in lower case unless the dictionary is case-sensitive. */
  private final Map<TokenKey, StringList> entries = new LinkedHashMap<>();

  /** The hash of every start of a key that was ever put, so that a search can stop early. */
  private final HashIndex starts = new HashIndex(0);

  private final boolean caseSensitive;
  private int minTokenCount = 99_999;
  private int maxTokenCount;

  /** An empty dictionary that ignores case. */
  public Dictionary() {
    this(false);
  }

  public Dictionary(boolean caseSensitive) {
    this.caseSensitive = caseSensitive;
  }

  /** Reads dictionary XML. The stream stays open. */
  public Dictionary(InputStream in) throws IOException {
    List<StringList> read = new ArrayList<>();
    caseSensitive = DictionaryXml.read(in, (tokens, entry) -> read.add(new StringList(tokens)));
    for (StringList entry : read) {
      put(entry);
    }
  }

  /** Reads an entry from each line that is not blank, into a dictionary that ignores case. */
  public static Dictionary parseOneEntryPerLine(Reader in) throws IOException {
    Dictionary dictionary = new Dictionary();
    BufferedReader lines = new BufferedReader(in);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String[] tokens = Chars.split(line.substring(Chars.contentStart(line)));
      if (tokens.length > 0) {
        dictionary.put(new StringList(tokens));
      }
    }
    return dictionary;
  }

  public void put(StringList tokens) {
    entries.putIfAbsent(keyOf(tokens), tokens);
    long hash = TextHash.EMPTY;
    for (String token : tokens) {
      hash = extend(hash, token);
      starts.add(hash);
    }
    minTokenCount = Math.min(minTokenCount, tokens.size());
    maxTokenCount = Math.max(maxTokenCount, tokens.size());
  }

  public boolean contains(StringList tokens) {
    return entries.containsKey(keyOf(tokens));
  }

  /** The length of the longest entry that the tokens have from an index on, or 0. */
  public int longestMatch(String[] tokens, int from) {
    int end = from;
    for (long hash = TextHash.EMPTY; end < tokens.length; end++) {
      hash = extend(hash, tokens[end]);
      if (starts.get(hash) == HashIndex.ABSENT) {
        break;
      }
    }
    while (end > from && !contains(new StringList(Arrays.copyOfRange(tokens, from, end)))) {
      end--;
    }
    return end - from;
  }

  private static long extend(long hash, String token) {
    return TextHash.extend(TextHash.extendLower(hash, token, 0, token.length()), ' ');
  }

  public void remove(StringList tokens) {
    entries.remove(keyOf(tokens));
  }

  private TokenKey keyOf(StringList tokens) {
    String[] key = new String[tokens.size()];
    for (int i = 0; i < key.length; i++) {
      key[i] = caseSensitive ? tokens.getToken(i) : Chars.lower(tokens.getToken(i));
    }
    return new TokenKey(key);
  }

  public boolean isCaseSensitive() {
    return caseSensitive;
  }

  /** The length of the shortest entry that was ever put. */
  public int getMinTokenCount() {
    return minTokenCount;
  }

  /** The length of the longest entry that was ever put. */
  public int getMaxTokenCount() {
    return maxTokenCount;
  }

  public int size() {
    return entries.size();
  }

  @Override
  public Iterator<StringList> iterator() {
    return entries.values().iterator();
  }

  /** A view that contains the entries of one token, and iterates over the first token of each. */
  public Set<String> asStringSet() {
    return new AbstractSet<>() {
      @Override
      public boolean contains(@Nullable Object word) {
        return word instanceof String token && Dictionary.this.contains(new StringList(token));
      }

      @Override
      public Iterator<String> iterator() {
        return entries.values().stream().map(entry -> entry.getToken(0)).iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }

  /** Writes dictionary XML. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    List<DictionaryXml.Entry> written = new ArrayList<>();
    for (StringList entry : this) {
      List<String> tokens = new ArrayList<>();
      entry.forEach(tokens::add);
      written.add(new DictionaryXml.Entry(tokens, ""));
    }
    DictionaryXml.write(out, caseSensitive, null, written);
  }

  @Override
  public Class<?> getArtifactSerializerClass() {
    return DictionarySerializer.class;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dictionary dictionary
        && entries.keySet().equals(dictionary.entries.keySet());
  }

  @Override
  public int hashCode() {
    return entries.keySet().hashCode();
  }

  @Override
  public String toString() {
    return entries.values().toString();
  }
}
