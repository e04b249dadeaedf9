package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.engine.text.Chars;

/** The token's flat cluster, after the name of the resource. */
public final class WordClusterFeatureGenerator extends TemplateGenerator {
  /** Can look the token up in lower case. */
  public WordClusterFeatureGenerator(
      WordClusterDictionary clusters, String name, boolean lowerCase) {
    super(
        Template.ofWord(
            (out, word) -> {
              String cluster = clusters.lookupToken(lowerCase ? Chars.lower(word) : word);
              if (cluster != null) {
                out.start(Part.NONE).add(name).add(cluster).end();
              }
            }));
  }
}
