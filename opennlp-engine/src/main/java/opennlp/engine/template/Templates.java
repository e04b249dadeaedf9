package opennlp.engine.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import opennlp.engine.hash.Part;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;

/** Gets templates from generators: ours have them, and a user's becomes one that calls it. */
public final class Templates {
  /** Nested windows multiply their templates, and descriptors are untrusted. */
  private static final int MAX_TEMPLATES = 10_000;

  private static final Function<String[], History> BLANK = Templates::blank;

  private Templates() {}

  /** One of our generators. */
  public interface Source {
    List<Template> templates();
  }

  /** A call of a user's generator, for the features of a token after some labels. */
  public interface UserCall {
    String[] features(Sentence sentence, int index, String[] labels);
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

  public static List<Template> of(Collection<AdaptiveFeatureGenerator> generators) {
    List<Template> templates = new ArrayList<>();
    for (AdaptiveFeatureGenerator generator : generators) {
      templates.addAll(of(generator));
      requireFew(templates.size());
    }
    return templates;
  }

  public static List<Template> of(AdaptiveFeatureGenerator generator) {
    if (generator instanceof Source ours) {
      return ours.templates();
    }
    return List.of(
        calling(
            generator,
            generator,
            (sentence, index, labels) -> {
              List<String> features = new ArrayList<>();
              generator.createFeatures(features, sentence.tokens(), index, labels);
              return features.toArray(new String[0]);
            }));
  }

  /** The templates of a task's context generator that keeps no adaptive data. */
  public static List<Template> of(Object generator, UserCall call) {
    return of(generator, (features, tokens, index, labels) -> {}, call);
  }

  /** The templates of a task's context generator, whose adaptive data {@code adaptive} keeps up. */
  public static List<Template> of(
      Object generator, AdaptiveFeatureGenerator adaptive, UserCall call) {
    return generator instanceof Source ours
        ? ours.templates()
        : List.of(calling(generator, adaptive, call));
  }

  /**
   * The templates for a CRF, which has weights of its own for neighbouring labels. Those about such
   * labels go, and users' generators see blank ones.
   */
  public static List<Template> withoutLabels(List<Template> templates) {
    List<Template> kept = new ArrayList<>();
    for (Template template : templates) {
      if (template.reads() == Template.Reads.ANYTHING) {
        kept.add(
            new Template(
                Template.Reads.SENTENCE,
                template.offset(),
                template.prefix(),
                false,
                template.user(),
                (out, sentence, index, history) ->
                    template.writer().write(out, sentence, index, sentence.analysed(BLANK))));
      } else if (!template.readsLabels()) {
        kept.add(template);
      }
    }
    return kept;
  }

  private static Template calling(
      Object generator, AdaptiveFeatureGenerator adaptive, UserCall call) {
    Template.Writer writer =
        (out, sentence, index, history) -> {
          synchronized (generator) {
            out.emitAll(Arrays.asList(call.features(sentence, index, history.names())));
          }
        };
    return new Template(Template.Reads.ANYTHING, 0, Part.NONE, false, adaptive, writer);
  }

  private static History blank(String[] tokens) {
    return History.of(Collections.nCopies(tokens.length, "").toArray(new String[0]));
  }
}
