package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The features of some generators, of the caller's additional context, and of the last two
 * outcomes.
 */
public class DefaultNameContextGenerator implements NameContextGenerator {
  private final List<AdaptiveFeatureGenerator> generators;
  private Speller speller;

  public DefaultNameContextGenerator(AdaptiveFeatureGenerator... generators) {
    this.generators = new ArrayList<>(List.of(generators));
    speller = new Speller(NameFeatures.after(Templates.of(this.generators)));
  }

  List<Template> templates() {
    return speller.templates();
  }

  /** Adds a generator, and starts a new document. */
  @Override
  public void addFeatureGenerator(AdaptiveFeatureGenerator generator) {
    generators.add(generator);
    speller = new Speller(NameFeatures.after(Templates.of(generators)));
  }

  @Override
  public String[] getContext(
      int index,
      String[] tokens,
      String[] previousOutcomes,
      Object @Nullable [] additionalContext) {
    return speller.spell(tokens, null, additionalContext, index, previousOutcomes);
  }

  @Override
  public void updateAdaptiveData(String[] tokens, String[] outcomes) {
    speller.learn(tokens, outcomes);
  }

  @Override
  public void clearAdaptiveData() {
    speller.clear();
  }
}
