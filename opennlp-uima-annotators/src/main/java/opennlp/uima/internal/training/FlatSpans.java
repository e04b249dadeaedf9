package opennlp.uima.internal.training;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;

/** Reads the chunks or names of a document as a tagger can learn them: without overlaps. */
public final class FlatSpans {
  private final Annotations all;
  private final Function<TokenSequence, Span[]> reader;
  private final Set<AnnotationFS> unseen = new LinkedHashSet<>();
  private final String kind;
  private final Batch<?> batch;

  /** Takes what messages call the spans, in the plural. */
  public FlatSpans(CAS cas, SpanLayer layer, String kind, Batch<?> batch) {
    this.all = new Annotations(cas, layer.types());
    this.reader = layer.reader(cas);
    this.kind = kind;
    this.batch = batch;
    layer.types().forEach(type -> unseen.addAll(Annotations.of(cas, type)));
  }

  /** Tells whether the document has none, if no sentence has been read yet. */
  public boolean isEmpty() {
    return unseen.isEmpty();
  }

  /** Of two that overlap, keeps the one that starts first, or else the longer. */
  public Span[] in(TokenSequence sentence) {
    for (AnnotationFS annotation : sentence.covered(all)) {
      if (sentence.tokensIn(annotation, null) != null) {
        unseen.remove(annotation);
      }
    }
    List<Span> kept = new ArrayList<>();
    int free = 0;
    for (Span span : reader.apply(sentence)) {
      if (span.getStart() >= free) {
        kept.add(span);
        free = span.getEnd();
      } else {
        List<String> words = List.of(sentence.words()).subList(span.getStart(), span.getEnd());
        batch.leaveOut(kind + " that overlap another", String.join(" ", words));
      }
    }
    return kept.toArray(new Span[0]);
  }

  /** Notes those that no sentence had. */
  public void finish() {
    for (AnnotationFS annotation : unseen) {
      batch.leaveOut(
          kind + " that are not on the tokens of one sentence", annotation.getCoveredText());
    }
  }
}
