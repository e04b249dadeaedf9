package opennlp.morfologik.lemmatizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import morfologik.stemming.Dictionary;
import opennlp.engine.text.PerToken;
import opennlp.morfologik.internal.Lexicon;
import opennlp.tools.lemmatizer.Lemmatizer;

/**
 * Looks lemmas up by tag and word, as it is spelt or else in lower case, and gives {@code O} where
 * it has none. Threads may share a lemmatizer.
 */
public class MorfologikLemmatizer implements Lemmatizer {
  private static final String UNKNOWN = "O";

  private final Lexicon lexicon;

  /** Reads a {@code .dict} file and the {@code .info} file beside it. */
  public MorfologikLemmatizer(Path dictionary) throws IOException {
    lexicon = Lexicon.read(dictionary);
  }

  public MorfologikLemmatizer(Dictionary dictionary) {
    lexicon = new Lexicon(dictionary);
  }

  /** The first lemma of each token. */
  @Override
  public String[] lemmatize(String[] tokens, String[] tags) {
    return lemmatize(Arrays.asList(tokens), Arrays.asList(tags)).stream()
        .map(lemmas -> lemmas.get(0))
        .toArray(String[]::new);
  }

  /** All lemmas of each token, in alphabetical order. */
  @Override
  public List<List<String>> lemmatize(List<String> tokens, List<String> tags) {
    PerToken.require(tokens.size(), tags.size(), "tag");
    List<List<String>> found = new ArrayList<>();
    Iterator<String> nextTag = tags.iterator();
    for (String token : tokens) {
      String tag = nextTag.next();
      List<String> lemmas = lookUp(token, tag);
      String lower = token.toLowerCase(Locale.ROOT);
      if (lemmas.isEmpty() && !lower.equals(token)) {
        lemmas = lookUp(lower, tag);
      }
      found.add(new ArrayList<>(lemmas.isEmpty() ? List.of(UNKNOWN) : lemmas));
    }
    return found;
  }

  /** Sorted, because the automaton's order depends on how lemmas are coded. */
  private List<String> lookUp(String word, String tag) {
    return lexicon.find(word).stream()
        .filter(entry -> entry.tag().equals(tag) && !entry.lemma().isEmpty())
        .map(Lexicon.Entry::lemma)
        .sorted()
        .toList();
  }
}
