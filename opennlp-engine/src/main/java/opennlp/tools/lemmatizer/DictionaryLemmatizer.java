package opennlp.tools.lemmatizer;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.engine.hash.TokenKey;
import opennlp.engine.text.Chars;
import opennlp.engine.text.PerToken;
import opennlp.engine.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Looks lemmas up by tag and lower-case word, and gives {@code O} where it has none. Its file has
 * lines of word, tag and lemma with tabs between them; {@code #} separates alternative lemmas.
 * Threads may share a lemmatizer.
 */
public class DictionaryLemmatizer implements Lemmatizer {
  private static final String UNKNOWN = "O";
  private static final String UNNAMED = "lemma dictionary";

  private final Map<List<String>, List<String>> lemmas = new HashMap<>();

  /** Reads a dictionary and detects its encoding. The stream stays open. */
  public DictionaryLemmatizer(InputStream in) throws IOException {
    read(new TextFile(in, UNNAMED, null));
  }

  public DictionaryLemmatizer(InputStream in, Charset encoding) throws IOException {
    read(new TextFile(in, UNNAMED, encoding));
  }

  public DictionaryLemmatizer(Path file) throws IOException {
    read(file, null);
  }

  public DictionaryLemmatizer(File file) throws IOException {
    read(file.toPath(), null);
  }

  public DictionaryLemmatizer(File file, Charset encoding) throws IOException {
    read(file.toPath(), encoding);
  }

  private void read(Path path, @Nullable Charset encoding) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      read(new TextFile(in, path.toString(), encoding));
    }
  }

  private void read(TextFile file) throws IOException {
    for (String line = file.readLine(); line != null; line = file.readLine()) {
      if (line.isBlank()) {
        continue;
      }
      String[] fields = Chars.columns(line, 3);
      if (fields.length < 3 || fields[2].isEmpty()) {
        throw file.error(
            Chars.quote(line) + " is no entry. Write word, tag and lemma with a tab between them.");
      }
      List<String> alternatives =
          Stream.of(fields[2].split("#", -1)).filter(lemma -> !lemma.isEmpty()).toList();
      lemmas.put(
          new TokenKey(fields[0], fields[1]),
          alternatives.isEmpty() ? List.of(fields[2]) : alternatives);
    }
  }

  /** The live map from word and tag to lemmas. */
  public Map<List<String>, List<String>> getDictMap() {
    return lemmas;
  }

  @Override
  public String[] lemmatize(String[] tokens, String[] tags) {
    PerToken.require(tokens.length, tags.length, "tag");
    String[] found = new String[tokens.length];
    Arrays.setAll(found, i -> lookUp(tokens[i], tags[i]).get(0));
    return found;
  }

  /** All lemmas of each token. */
  @Override
  public List<List<String>> lemmatize(List<String> tokens, List<String> tags) {
    PerToken.require(tokens.size(), tags.size(), "tag");
    List<List<String>> found = new ArrayList<>();
    Iterator<String> tag = tags.iterator();
    for (String token : tokens) {
      found.add(new ArrayList<>(lookUp(token, tag.next())));
    }
    return found;
  }

  private List<String> lookUp(String token, String tag) {
    List<String> found = lemmas.get(List.of(token.toLowerCase(Locale.ROOT), tag));
    return found == null || found.isEmpty() ? List.of(UNKNOWN) : found;
  }
}
