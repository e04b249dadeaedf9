package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The token's Brown clusters, from coarse to fine: {@code browncluster=0110}. */
public final class BrownTokenFeatureGenerator extends TemplateGenerator {
  private static final Part CLUSTER = new Part("browncluster=");

  public BrownTokenFeatureGenerator(BrownCluster clusters) {
    super(
        Template.ofWord(
            (out, word) ->
                clusters.prefixesOf(word).forEach(prefix -> out.start(CLUSTER).add(prefix).end())));
  }
}
