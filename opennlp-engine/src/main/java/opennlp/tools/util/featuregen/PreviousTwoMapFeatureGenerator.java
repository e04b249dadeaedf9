package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The outcomes that the token and the one before it had last in the document. */
public final class PreviousTwoMapFeatureGenerator extends TemplateGenerator {
  private static final Part EARLIER = new Part("ppd=");

  public PreviousTwoMapFeatureGenerator() {
    super(
        Template.of(
            Template.Reads.SENTENCE,
            (out, sentence, index, history) -> {
              if (index > 0) {
                out.start(EARLIER)
                    .add(String.valueOf(sentence.earlierLabel(index)))
                    .add(',')
                    .add(String.valueOf(sentence.earlierLabel(index - 1)))
                    .end();
              }
            }));
  }
}
