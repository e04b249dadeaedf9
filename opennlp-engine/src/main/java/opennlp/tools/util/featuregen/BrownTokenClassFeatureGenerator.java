package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The token's class together with each of its Brown clusters. */
public final class BrownTokenClassFeatureGenerator extends TemplateGenerator {
  private static final Part CLASS_AND_CLUSTER = new Part("c,browncluster=");

  public BrownTokenClassFeatureGenerator(BrownCluster clusters) {
    super(
        Template.of(
            Template.Reads.WORD,
            (out, sentence, index, history) -> {
              for (String prefix : clusters.prefixesOf(sentence.token(index))) {
                out.start(CLASS_AND_CLUSTER).add(sentence.shape(index)).add(',').add(prefix).end();
              }
            }));
  }
}
