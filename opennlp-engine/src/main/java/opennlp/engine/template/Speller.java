package opennlp.engine.template;

import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Runs templates for users' code, which asks for the features of one token at a time, as strings.
 */
public final class Speller {
  private final List<Template> templates;
  private @Nullable Document document;

  /** Kept while the same sentence is asked about, so that what is derived from it is kept too. */
  private @Nullable Sentence latest;

  public Speller(List<Template> templates) {
    this.templates = List.copyOf(templates);
  }

  public List<Template> templates() {
    return templates;
  }

  /** The names of the features of a position. See {@link Sentence} for tags and context. */
  public synchronized String[] spell(
      String[] tokens,
      String @Nullable [] tags,
      Object @Nullable [] context,
      int index,
      String @Nullable [] labels) {
    if (latest == null || !latest.isOf(tokens, tags, context)) {
      latest =
          new Sentence(tokens.clone(), tags == null ? null : tags.clone(), context, document());
    }
    FeatureBuffer out = FeatureBuffer.spelling();
    History history = History.of(labels);
    for (Template template : templates) {
      template.write(out, latest, index, history);
    }
    return out.names();
  }

  public synchronized void learn(String[] tokens, String[] labels) {
    latest = null;
    document().learn(tokens, labels);
  }

  public synchronized void clear() {
    latest = null;
    document().clear();
  }

  private Document document() {
    if (document == null) {
      document = new Document(templates);
    }
    return document;
  }
}
