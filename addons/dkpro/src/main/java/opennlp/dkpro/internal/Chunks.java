package opennlp.dkpro.internal;

import java.util.Set;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.SpanType;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** Chunks whose label shows in their subtype as well as in a feature. */
record Chunks(SpanType base, Subtypes subtypes) implements SpanLayer {
  @Override
  public Set<Type> types() {
    return Set.of(base.type());
  }

  @Override
  public @Nullable String label(AnnotationFS chunk) {
    return base.label(chunk);
  }

  @Override
  public SpanType target(@Nullable String label) {
    return new SpanType(subtypes.of(label), base.labels(), base.probability());
  }
}
