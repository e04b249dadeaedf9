package opennlp.tools.util.featuregen;

import opennlp.engine.template.CommonFeatures;

/** The last outcome and the last two: {@code t=NOUN}, {@code t2=DET,NOUN}. */
public final class PosTaggerFeatureGenerator extends TemplateGenerator {
  public PosTaggerFeatureGenerator() {
    super(CommonFeatures.latestLabels());
  }
}
