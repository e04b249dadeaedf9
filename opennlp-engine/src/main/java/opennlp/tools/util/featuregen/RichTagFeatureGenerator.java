package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.RichFeatures;
import opennlp.engine.template.Template;

/** The features that a CRF tagger has by default: spelling, neighbours, and their combinations. */
public final class RichTagFeatureGenerator extends TemplateGenerator {
  public RichTagFeatureGenerator() {
    super(all());
  }

  private static List<Template> all() {
    List<Template> templates =
        new ArrayList<>(List.of(RichFeatures.spelling(4, 6), RichFeatures.casing()));
    templates.addAll(RichFeatures.neighbours(1, 3));
    templates.addAll(RichFeatures.neighbours(2, 0));
    templates.add(
        RichFeatures.conjunctions(
            "w-1,w0 w0,w1 w-1,w1 w-2,w-1 w1,w2 x-1,w0 w0,x1 w-1,x0 x0,w1 s-1,s0,s1 w0,s1 s-1,w0 w-2,w0 w0,w2"));
    return templates;
  }
}
