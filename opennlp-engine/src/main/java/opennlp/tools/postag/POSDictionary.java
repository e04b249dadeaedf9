package opennlp.tools.postag;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/** A tag dictionary in memory, stored as XML. Threads may share one while none changes it. */
public final class POSDictionary
    implements Iterable<String>, MutableTagDictionary, SerializableArtifact {
  private static final String ATTRIBUTE = "tags";

  private final Map<String, String[]> tagsByWord = new LinkedHashMap<>();
  private final boolean caseSensitive;

  /** An empty dictionary that tells cases apart. */
  public POSDictionary() {
    this(true);
  }

  public POSDictionary(boolean caseSensitive) {
    this.caseSensitive = caseSensitive;
  }

  /** Reads dictionary XML with entries such as {@code <entry tags="NN VB">}. */
  public static POSDictionary create(InputStream in) throws IOException {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    boolean caseSensitive =
        DictionaryXml.read(
            in,
            (tokens, entry) ->
                entries.add(
                    Map.entry(DictionaryXml.onlyToken(tokens, entry), entry.required(ATTRIBUTE))));
    POSDictionary dictionary = new POSDictionary(caseSensitive);
    Map<String, String[]> tagLists = new HashMap<>();
    for (Map.Entry<String, String> entry : entries) {
      dictionary.tagsByWord.put(
          dictionary.keyOf(entry.getKey()),
          tagLists.computeIfAbsent(entry.getValue(), Chars::split));
    }
    return dictionary;
  }

  @Override
  public String @Nullable [] getTags(String word) {
    String[] tags = tagsByWord.get(keyOf(word));
    return tags == null ? null : tags.clone();
  }

  @Override
  public String @Nullable [] put(String word, String... tags) {
    return tagsByWord.put(keyOf(word), tags.clone());
  }

  void requireTagsAmong(List<String> known) throws InvalidFormatException {
    Set<String> unknown = new TreeSet<>();
    tagsByWord.values().forEach(tags -> Collections.addAll(unknown, tags));
    known.forEach(unknown::remove);
    if (!unknown.isEmpty()) {
      throw new InvalidFormatException(
          "The tag dictionary has the tags "
              + unknown
              + ", which the training data lacks. Remove them, or add examples.");
    }
  }

  private String keyOf(String word) {
    return caseSensitive ? word : Chars.lower(word);
  }

  @Override
  public boolean isCaseSensitive() {
    return caseSensitive;
  }

  /** Iterates over the words. */
  @Override
  public Iterator<String> iterator() {
    return tagsByWord.keySet().iterator();
  }

  /** Writes dictionary XML. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    DictionaryXml.write(out, caseSensitive, ATTRIBUTE, entries());
  }

  private List<DictionaryXml.Entry> entries() {
    List<DictionaryXml.Entry> entries = new ArrayList<>();
    tagsByWord.forEach(
        (word, tags) ->
            entries.add(new DictionaryXml.Entry(List.of(word), String.join(" ", tags))));
    return entries;
  }

  @Override
  public Class<?> getArtifactSerializerClass() {
    return POSTaggerFactory.POSDictionarySerializer.class;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof POSDictionary dictionary
        && Set.copyOf(entries()).equals(Set.copyOf(dictionary.entries()));
  }

  @Override
  public int hashCode() {
    return tagsByWord.keySet().hashCode();
  }

  @Override
  public String toString() {
    return "POSDictionary{size=" + tagsByWord.size() + ", caseSensitive=" + caseSensitive + "}";
  }
}
