package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The feature {@code def} at every token, which lets a model learn how common each outcome is. */
public final class OutcomePriorFeatureGenerator extends TemplateGenerator {
  private static final Part ALWAYS = new Part("def");

  public OutcomePriorFeatureGenerator() {
    super(Template.ofWord((out, word) -> out.emit(ALWAYS)));
  }
}
