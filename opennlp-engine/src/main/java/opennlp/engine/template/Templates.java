package opennlp.engine.template;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.jspecify.annotations.Nullable;

/** The bridge between templates and the public feature generators, in both directions. */
public final class Templates {
  /** Nested windows multiply their templates, and descriptors are untrusted. */
  private static final int MAX_TEMPLATES = 10_000;

  private Templates() {}

  /** One of our generators. */
  public interface Source {
    List<Template> templates();
  }

  /** Refuses more templates than any sensible configuration has. */
  public static void requireFew(long templates) {
    if (templates > MAX_TEMPLATES) {
      throw new IllegalArgumentException(
          "The generators and their window positions number "
              + templates
              + "; the limit is "
              + MAX_TEMPLATES
              + ". Use smaller windows.");
    }
  }

  /** The templates of a generator. A user's generator becomes one template that calls it. */
  public static List<Template> of(AdaptiveFeatureGenerator generator) {
    if (generator instanceof Source ours) {
      return ours.templates();
    }
    Template.Writer adapter =
        (out, sentence, index, history) -> {
          List<String> features = new ArrayList<>();
          synchronized (generator) {
            generator.createFeatures(features, sentence.tokens(), index, history.names());
          }
          out.emitAll(features);
        };
    return List.of(Template.of(Template.Reads.UNKNOWN, adapter));
  }

  /** The names of the features of a position. */
  public static String[] spell(
      List<Template> templates, Sentence sentence, int index, String @Nullable [] labels) {
    FeatureBuffer out = FeatureBuffer.spelling();
    History history = History.of(labels);
    for (Template template : templates) {
      template.write(out, sentence, index, history);
    }
    return out.names();
  }
}
