package opennlp.tools.util.featuregen;

import java.util.Arrays;
import java.util.function.Function;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a lexicon lists for the phrase that the token is in, after {@code B}, {@code I} or {@code L}
 * for its first, an inner or its last token: {@code prefix:Bcity}. A phrase must start with a
 * capital. The leftmost wins, and then the longest.
 */
public final class LexiconPhraseFeatureGenerator extends TemplateGenerator {
  public LexiconPhraseFeatureGenerator(FeatureLexicon lexicon, String prefix) {
    super(template(lexicon, new Part(prefix + ":")));
  }

  private static Template template(FeatureLexicon lexicon, Part head) {
    Function<String[], @Nullable Span[]> phrases = tokens -> phrasesByToken(lexicon, tokens);
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) -> {
          Span phrase = sentence.analysed(phrases)[index];
          if (phrase != null) {
            char place =
                index == phrase.getStart() ? 'B' : index == phrase.getEnd() - 1 ? 'L' : 'I';
            LexiconFeatureGenerator.write(out, head, place, phrase.getType(), Integer.MAX_VALUE);
          }
        });
  }

  private static @Nullable Span[] phrasesByToken(FeatureLexicon lexicon, String[] tokens) {
    @Nullable Span[] phrases = new Span[tokens.length];
    for (int i = 0; i < tokens.length; i++) {
      if (phrases[i] == null && LexiconFeatureGenerator.isCapitalised(tokens[i])) {
        Span phrase = lexicon.phraseAt(tokens, i);
        if (phrase != null) {
          Arrays.fill(phrases, i, phrase.getEnd(), phrase);
        }
      }
    }
    return phrases;
  }
}
