package opennlp.morfologik.tagdict;

import java.util.Locale;
import morfologik.stemming.Dictionary;
import opennlp.morfologik.internal.Lexicon;
import opennlp.tools.postag.TagDictionary;
import org.jspecify.annotations.Nullable;

/** The tags of a Morfologik dictionary. Threads may share it. */
public class MorfologikTagDictionary implements TagDictionary {
  final Lexicon lexicon;
  private final boolean caseSensitive;

  /** Looks words up as they are spelt. */
  public MorfologikTagDictionary(Dictionary dictionary) {
    this(dictionary, true);
  }

  /** Unless it is case-sensitive, it looks words up in lower case. */
  public MorfologikTagDictionary(Dictionary dictionary, boolean caseSensitive) {
    this(new Lexicon(dictionary), caseSensitive);
  }

  MorfologikTagDictionary(Lexicon lexicon, boolean caseSensitive) {
    this.lexicon = lexicon;
    this.caseSensitive = caseSensitive;
  }

  @Override
  public String @Nullable [] getTags(String word) {
    String[] tags =
        lexicon.find(caseSensitive ? word : word.toLowerCase(Locale.ROOT)).stream()
            .map(Lexicon.Entry::tag)
            .filter(tag -> !tag.isEmpty())
            .distinct()
            .toArray(String[]::new);
    return tags.length == 0 ? null : tags;
  }

  @Override
  public boolean isCaseSensitive() {
    return caseSensitive;
  }
}
