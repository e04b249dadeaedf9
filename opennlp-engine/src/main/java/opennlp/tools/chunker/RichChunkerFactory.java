package opennlp.tools.chunker;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.RichFeatures;
import opennlp.engine.template.Template;

/**
 * The features that a CRF chunker has by default: spelling, and runs of words and tags. They read
 * no outcomes.
 */
public final class RichChunkerFactory extends ChunkerFactory {
  public RichChunkerFactory() {}

  @Override
  public ChunkerContextGenerator getContextGenerator() {
    List<Template> templates = new ArrayList<>(List.of(RichFeatures.spelling(2, 4)));
    templates.addAll(RichFeatures.neighbours(1, 2));
    templates.add(
        RichFeatures.conjunctions(
            """
        w-2 w2 w-1,w0 w0,w1 w-2,w-1 w1,w2
        t-2 t-1 t0 t1 t2 t-2,t-1 t-1,t0 t0,t1 t1,t2 t-1,t1 t-2,t-1,t0 t-1,t0,t1 t0,t1,t2
        w0,t0 w-1,t-1 w1,t1 t-1,w0 w0,t1 w-1,t0 t0,w1 t-1,w0,t1 t-2,w-1,t0 t-2,t-1,t0,t1 t-1,t0,t1,t2
        """));
    return new ChunkFeatures(templates);
  }
}
