package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.RichFeatures;
import opennlp.engine.template.Template;

/**
 * The features that a CRF name finder has by default: spelling, the words around, and what the word
 * was earlier in the document.
 */
public final class RichNameFeatureGenerator extends TemplateGenerator {
  public RichNameFeatureGenerator() {
    super(all());
  }

  private static List<Template> all() {
    List<Template> templates =
        new ArrayList<>(List.of(RichFeatures.spelling(5, 5), RichFeatures.casing()));
    templates.addAll(RichFeatures.neighbours(1, 3));
    templates.addAll(RichFeatures.neighbours(2, 0));
    templates.addAll(RichFeatures.bag("<", -4, -1));
    templates.addAll(RichFeatures.bag(">", 1, 4));
    templates.add(
        RichFeatures.conjunctions(
            "w-1,w0 w0,w1 w-1,s0 s0,w1 s-1,w0 w0,s1 s-1,s0 s0,s1 s-1,s0,s1 s-2,s-1,s0 s0,s1,s2 w-2,w-1 w1,w2 w-1,s0,w1"));
    templates.addAll(new PreviousMapFeatureGenerator().templates());
    return templates;
  }
}
