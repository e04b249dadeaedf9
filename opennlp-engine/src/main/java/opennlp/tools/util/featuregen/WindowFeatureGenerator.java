package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;

/**
 * The features of a token, then those of the tokens before it under the prefixes {@code p1}, {@code
 * p2} and so on, then those of the tokens after it under {@code n1}, {@code n2} and so on.
 */
public final class WindowFeatureGenerator extends TemplateGenerator {
  private static final int DEFAULT_SIZE = 5;

  public WindowFeatureGenerator(int previous, int next, AdaptiveFeatureGenerator... generators) {
    super(window(Templates.of(List.of(generators)), previous, next));
  }

  public WindowFeatureGenerator(AdaptiveFeatureGenerator generator, int previous, int next) {
    this(previous, next, generator);
  }

  /** A window of five tokens on either side. */
  public WindowFeatureGenerator(AdaptiveFeatureGenerator generator) {
    this(DEFAULT_SIZE, DEFAULT_SIZE, generator);
  }

  /** A window of five tokens on either side. */
  public WindowFeatureGenerator(AdaptiveFeatureGenerator... generators) {
    this(DEFAULT_SIZE, DEFAULT_SIZE, generators);
  }

  private static List<Template> window(List<Template> templates, int previous, int next) {
    Templates.requireFew(
        Math.max(1, templates.size()) * (1L + Math.max(0, previous) + Math.max(0, next)));
    List<Template> all = new ArrayList<>(templates);
    for (int distance = 1; distance <= previous; distance++) {
      for (Template template : templates) {
        all.add(template.shifted(-distance, "p" + distance));
      }
    }
    for (int distance = 1; distance <= next; distance++) {
      for (Template template : templates) {
        all.add(template.shifted(distance, "n" + distance));
      }
    }
    return all;
  }
}
