package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** Features of several tokens in a row. */
final class TokenRuns {
  private TokenRuns() {}

  /** The words, and the classes, of the tokens from one offset to another, joined by commas. */
  static Template of(int first, int last, String wordsName, String classesName) {
    Part words = new Part(wordsName);
    Part classes = new Part(classesName);
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) -> {
          if (sentence.has(index + first) && sentence.has(index + last)) {
            out.start(words).add(sentence.word(index + first));
            for (int i = index + first + 1; i <= index + last; i++) {
              out.add(',').add(sentence.word(i));
            }
            out.end();
            out.start(classes).add(sentence.shape(index + first));
            for (int i = index + first + 1; i <= index + last; i++) {
              out.add(',').add(sentence.shape(i));
            }
            out.end();
          }
        });
  }
}
