package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/**
 * The outcome that the token had last in the document: {@code pd=person-start}, or {@code pd=null}.
 */
public final class PreviousMapFeatureGenerator extends TemplateGenerator {
  private static final Part EARLIER = new Part("pd=");

  public PreviousMapFeatureGenerator() {
    super(
        Template.of(
            Template.Reads.SENTENCE,
            (out, sentence, index, history) ->
                out.start(EARLIER).add(String.valueOf(sentence.earlierLabel(index))).end()));
  }
}
