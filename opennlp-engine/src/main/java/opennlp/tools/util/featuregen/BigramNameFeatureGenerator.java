package opennlp.tools.util.featuregen;

import java.util.List;

/** The token together with each neighbour, as words and as token classes. */
public final class BigramNameFeatureGenerator extends TemplateGenerator {
  public BigramNameFeatureGenerator() {
    super(List.of(TokenRuns.of(-1, 0, "pw,w=", "pwc,wc="), TokenRuns.of(0, 1, "w,nw=", "wc,nc=")));
  }
}
