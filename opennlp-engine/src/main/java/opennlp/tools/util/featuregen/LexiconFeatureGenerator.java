package opennlp.tools.util.featuregen;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * What a lexicon lists for the token, after {@code X} if it starts with a capital and else {@code
 * x}: {@code prefix:X=city}. For its start and end, {@code <} and {@code >} take the place of
 * {@code =}. A token about which nothing is listed has {@code prefix:X?}.
 */
public final class LexiconFeatureGenerator extends TemplateGenerator {
  /** Takes at most {@code limit} features of an entry, from the start of its list. */
  public LexiconFeatureGenerator(FeatureLexicon lexicon, String prefix, int limit) {
    super(template(lexicon, prefix, limit));
  }

  private static Template template(FeatureLexicon lexicon, String prefix, int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException(
          "The limit is " + limit + ", which leaves no feature. Make it 1 or more.");
    }
    Part capital = new Part(prefix + ":X");
    Part small = new Part(prefix + ":x");
    return Template.ofForms(
        (out, word) -> {
          Part head = isCapitalised(word.word()) ? capital : small;
          String key = word.key();
          String features = lexicon.lookupToken(key);
          if (features != null) {
            write(out, head, '=', features, limit);
          } else {
            out.start(head).add('?').end();
            write(out, head, '<', lexicon.lookupStart(key), limit);
            write(out, head, '>', lexicon.lookupEnd(key), limit);
          }
        });
  }

  static boolean isCapitalised(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.codePointAt(0));
  }

  /** Writes the first features of a list that has spaces between them. */
  static void write(FeatureBuffer out, Part head, char mark, @Nullable String features, int limit) {
    for (int start = 0, count = 0;
        features != null && start < features.length() && count < limit; ) {
      int space = features.indexOf(' ', start);
      int end = space < 0 ? features.length() : space;
      if (end > start) {
        out.start(head).add(mark).add(features, start, end).end();
        count++;
      }
      start = end + 1;
    }
  }
}
