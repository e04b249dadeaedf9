package opennlp.engine.train;

import opennlp.engine.template.Document;
import opennlp.engine.template.Sentence;
import org.jspecify.annotations.Nullable;

/** A sentence with its right labels: what a sample of any sequence task comes down to. */
public final class Example {
  final String[] labels;
  private final String[] tokens;
  private final String @Nullable [] tags;
  private final Object @Nullable [] context;
  private final boolean startsDocument;

  /** See {@link Sentence} for tags and context. */
  public Example(
      String[] tokens,
      String @Nullable [] tags,
      Object @Nullable [] context,
      String[] labels,
      boolean startsDocument) {
    this.tokens = tokens;
    this.tags = tags;
    this.context = context;
    this.labels = labels;
    this.startsDocument = startsDocument;
  }

  /** The sentence as the next one of a document. */
  Sentence open(Document document) {
    if (startsDocument) {
      document.clear();
    }
    return new Sentence(tokens, tags, context, document);
  }

  void teach(Document document) {
    document.learn(tokens, labels);
  }
}
