package opennlp.uima.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** Spans whose label shows in their type, in a feature, or in both. */
final class TypedSpans implements SpanLayer {
  private final Map<String, SpanType> byLabel;
  private final @Nullable SpanType others;
  private final Map<Type, SpanType> byType = new LinkedHashMap<>();
  private final Map<Type, String> labels = new HashMap<>();

  /** Takes the type for each label, and the one for all other labels or null to drop them. */
  TypedSpans(Map<String, SpanType> byLabel, @Nullable SpanType others) {
    this.byLabel = new HashMap<>(byLabel);
    this.others = others;
    byLabel.forEach(
        (label, target) -> {
          byType.put(target.type(), target);
          labels.putIfAbsent(target.type(), label);
        });
    if (others != null) {
      byType.put(others.type(), others);
    }
  }

  @Override
  public Set<Type> types() {
    return byType.keySet();
  }

  @Override
  public @Nullable String label(AnnotationFS annotation) {
    TypeSystem types = annotation.getCAS().getTypeSystem();
    for (Type type = annotation.getType(); type != null; type = types.getParent(type)) {
      SpanType stored = byType.get(type);
      if (stored != null) {
        String own = stored.label(annotation);
        return own == null ? labels.get(type) : own;
      }
    }
    return null;
  }

  @Override
  public @Nullable SpanType target(@Nullable String label) {
    return byLabel.getOrDefault(label, others);
  }
}
