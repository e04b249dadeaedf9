package opennlp.tools.util.featuregen;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The token's Brown clusters together with those of each neighbour. */
public final class BrownBigramFeatureGenerator extends TemplateGenerator {
  private static final Part WITH_PREVIOUS = new Part("pbrowncluster,browncluster=");
  private static final Part WITH_NEXT = new Part("browncluster,nbrowncluster=");

  public BrownBigramFeatureGenerator(BrownCluster clusters) {
    super(template(tokens -> Stream.of(tokens).map(clusters::prefixesOf).toList()));
  }

  private static Template template(Function<String[], List<List<String>>> clusters) {
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) -> {
          List<List<String>> prefixes = sentence.analysed(clusters);
          if (index > 0) {
            writePairs(out, WITH_PREVIOUS, prefixes.get(index - 1), prefixes.get(index));
          }
          if (sentence.has(index + 1)) {
            writePairs(out, WITH_NEXT, prefixes.get(index), prefixes.get(index + 1));
          }
        });
  }

  private static void writePairs(
      FeatureBuffer out, Part name, List<String> left, List<String> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      out.start(name).add(left.get(i)).add(',').add(right.get(i)).end();
    }
  }
}
