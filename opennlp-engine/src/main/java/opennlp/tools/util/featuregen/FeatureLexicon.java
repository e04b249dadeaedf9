package opennlp.tools.util.featuregen;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.template.WordForms;
import opennlp.engine.text.Chars;
import opennlp.tools.util.Span;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Words and phrases, each with a list of features such as its clusters or word classes. Case and
 * accents play no part in a look-up.
 *
 * <p>An entry that starts with {@code ##} is the end of a word. In a lexicon that has such entries,
 * a word that is not listed is described by its longest listed start and end.
 */
public final class FeatureLexicon extends ClusterTable {
  private static final String PIECE = "##";
  private static final int LONGEST_PIECE = 20;
  private static final int LONGEST_PHRASE = 10;

  /** For the first word of a phrase, the most words that such a phrase has. */
  private final Map<String, Integer> phraseLengths = new HashMap<>();

  private final boolean hasPieces;

  /** Stores a lexicon in a model. Manifests name this class. */
  public static final class FeatureLexiconSerializer implements ArtifactSerializer<FeatureLexicon> {
    public FeatureLexiconSerializer() {}

    @Override
    public FeatureLexicon create(InputStream in) throws IOException {
      return new FeatureLexicon(in);
    }

    @Override
    public void serialize(FeatureLexicon lexicon, OutputStream out) throws IOException {
      lexicon.serialize(out);
    }
  }

  /**
   * Reads lines of an entry, a tab and its features. Spaces separate features, and the words of a
   * phrase.
   */
  public FeatureLexicon(InputStream in) throws IOException {
    super(in, '\t', "lexicon", "a word or phrase, a tab and its features", FeatureLexicon::entryOf);
    boolean pieces = false;
    for (String entry : words()) {
      pieces |= entry.startsWith(PIECE);
      int space = entry.indexOf(' ');
      if (space > 0) {
        phraseLengths.merge(
            entry.substring(0, space),
            Math.min(LONGEST_PHRASE, Chars.split(entry).length),
            Math::max);
      }
    }
    hasPieces = pieces;
  }

  private static Map.@Nullable Entry<String, String> entryOf(String[] fields) {
    String key = keyOf(fields[0]);
    return key.isBlank()
        ? null
        : Map.entry(key, fields.length == 2 ? fields[1] : fields[1] + " " + fields[2]);
  }

  /** What a word is listed under: its lower case, without accents and with ASCII punctuation. */
  public static String keyOf(String word) {
    return new WordForms(word).key();
  }

  /** The features of a word or phrase; none if it is not listed. */
  public List<String> featuresOf(String entry) {
    String features = lookupToken(keyOf(entry));
    return features == null ? List.of() : List.of(Chars.split(features));
  }

  /** The features of the longest listed start of a key, if the lexicon has pieces. */
  @Nullable String lookupStart(String key) {
    String features = null;
    for (int end = Math.min(key.length() - 1, LONGEST_PIECE);
        hasPieces && features == null && end > 0;
        end--) {
      features = lookupToken(key.substring(0, end));
    }
    return features;
  }

  /** The features of the longest listed end of a key. */
  @Nullable String lookupEnd(String key) {
    String features = null;
    for (int start = Math.max(1, key.length() - LONGEST_PIECE);
        hasPieces && features == null && start < key.length();
        start++) {
      features = lookupToken(PIECE + key.substring(start));
    }
    return features;
  }

  /** The longest phrase that starts at a token, with its features as the type. */
  @Nullable Span phraseAt(String[] tokens, int start) {
    String phrase = keyOf(tokens[start]);
    int limit = Math.min(tokens.length, start + phraseLengths.getOrDefault(phrase, 0));
    Span longest = null;
    for (int last = start + 1; last < limit; last++) {
      phrase = phrase + ' ' + keyOf(tokens[last]);
      String features = lookupToken(phrase);
      if (features != null) {
        longest = new Span(start, last + 1, features);
      }
    }
    return longest;
  }

  @Override
  public Class<?> getArtifactSerializerClass() {
    return FeatureLexiconSerializer.class;
  }
}
