package opennlp.tools.util.featuregen;

import java.util.List;

/**
 * The token together with the two before it and the two after it, as words and as token classes.
 */
public final class TrigramNameFeatureGenerator extends TemplateGenerator {
  public TrigramNameFeatureGenerator() {
    super(
        List.of(
            TokenRuns.of(-2, 0, "ppw,pw,w=", "ppwc,pwc,wc="),
            TokenRuns.of(0, 2, "w,nw,nnw=", "wc,nwc,nnwc=")));
  }
}
