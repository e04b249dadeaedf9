package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The markables of a document, in the order of their heads, and counts over them. */
final class Discourse {
  final List<Markable> markables = new ArrayList<>();
  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<String, Integer> cores = new HashMap<>();
  private final Map<String, Integer> pairs = new HashMap<>();

  Discourse(List<CorefSentence> document) {
    Words words = null;
    for (CorefSentence sentence : document) {
      words = new Words(sentence, words);
      Syntax shallow = new Syntax(words, ShallowPhrases.of(words, List.of()), false);
      Syntax given = shallow;
      if (!sentence.tree().isEmpty()) {
        given = new Syntax(words, sentence.tree(), true);
      } else if (!sentence.chunks().isEmpty()) {
        given = new Syntax(words, ShallowPhrases.of(words, sentence.chunks()), false);
      }
      for (int token = 0; token < words.size; token++) {
        // A head that the parser or chunker has missed may still have a phrase by its tags.
        Syntax syntax =
            given.projection(token).isToken() && !shallow.projection(token).isToken()
                ? shallow
                : given;
        if (Markable.isHead(syntax, token)) {
          Markable markable = new Markable(markables.size(), syntax, shallow, token);
          markables.add(markable);
          stems.merge(markable.stem, 1, Integer::sum);
          cores.merge(markable.core, 1, Integer::sum);
        }
        pairs.merge(pair(words, token), 1, Integer::sum);
      }
    }
  }

  private static String pair(Words words, int token) {
    return words.word(token - 1) + " " + words.word(token);
  }

  /** How many markables have the stem of this one. */
  int stemCount(Markable markable) {
    return stems.getOrDefault(markable.stem, 0);
  }

  int coreCount(Markable markable) {
    return cores.getOrDefault(markable.core, 0);
  }

  /** Whether a token follows the same word elsewhere in the document. */
  boolean recurs(Words words, int token) {
    return pairs.getOrDefault(pair(words, token), 0) > 1;
  }
}
