package opennlp.tools.namefind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.Span;

/**
 * Finds the entries of a dictionary, from left to right and longest first. Threads may share it.
 */
public class DictionaryNameFinder implements TokenNameFinder {
  private final Dictionary dictionary;
  private final String type;

  /** Gives its names the type {@code default}. */
  public DictionaryNameFinder(Dictionary dictionary) {
    this(dictionary, NameSample.DEFAULT_TYPE);
  }

  public DictionaryNameFinder(Dictionary dictionary, String type) {
    this.dictionary = requireNonNull(dictionary, "dictionary");
    this.type = requireNonNull(type, "type");
  }

  @Override
  public Span[] find(String[] tokens) {
    List<Span> names = new ArrayList<>();
    for (int start = 0; start < tokens.length; ) {
      int length = dictionary.longestMatch(tokens, start);
      if (length > 0) {
        names.add(new Span(start, start + length, type));
      }
      start += Math.max(1, length);
    }
    return names.toArray(new Span[0]);
  }

  @Override
  public void clearAdaptiveData() {}
}
