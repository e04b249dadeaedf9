package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** Marks the first token with {@code S=begin} and the last with {@code S=end}. */
public final class SentenceFeatureGenerator extends TemplateGenerator {
  private static final Part BEGIN = new Part("S=begin");
  private static final Part END = new Part("S=end");

  public SentenceFeatureGenerator(boolean begin, boolean end) {
    super(
        Template.of(
            Template.Reads.EDGES,
            (out, sentence, index, history) -> {
              if (begin && index == 0) {
                out.emit(BEGIN);
              }
              if (end && index == sentence.length() - 1) {
                out.emit(END);
              }
            }));
  }
}
