package opennlp.tools.util.featuregen;

import java.util.BitSet;
import java.util.function.Function;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.util.Span;

/** Marks the tokens inside the names that another finder finds: {@code prefix:w=dic}. */
public final class InSpanGenerator extends TemplateGenerator {
  /** Finders that share this generator call the given finder one at a time. */
  public InSpanGenerator(String prefix, TokenNameFinder finder) {
    super(
        template(
            prefix,
            tokens -> {
              synchronized (finder) {
                return finder.find(tokens);
              }
            }));
  }

  static String featureOf(String prefix) {
    return prefix + ":w=dic";
  }

  static Template template(String prefix, Function<String[], Span[]> finder) {
    Part inside = new Part(featureOf(prefix));
    Function<String[], BitSet> covered =
        tokens -> {
          BitSet inNames = new BitSet();
          for (Span name : finder.apply(tokens)) {
            inNames.set(name.getStart(), name.getEnd());
          }
          return inNames;
        };
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) -> {
          if (sentence.analysed(covered).get(index)) {
            out.emit(inside);
            out.start(inside).add('=').add(sentence.word(index)).end();
          }
        });
  }
}
