package opennlp.dkpro.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.SpanType;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * The names of people, organizations and places. A DKPro reader without a mapping for its corpus
 * writes a plain NamedEntity, whose value alone tells the kind. Other names have no label here.
 */
record ProperNames(SpanLayer subtypes, Feature value) implements SpanLayer {
  @Override
  public Set<Type> types() {
    return Set.of(value.getDomain());
  }

  @Override
  public @Nullable String label(AnnotationFS name) {
    String own = Objects.requireNonNullElse(name.getStringValue(value), "");
    return switch (own.toUpperCase(Locale.ROOT)) {
      case "PER", "PERSON" -> "person";
      case "ORG", "ORGANIZATION" -> "organization";
      case "LOC", "LOCATION", "GPE" -> "location";
      default -> subtypes.label(name);
    };
  }

  @Override
  public @Nullable SpanType target(@Nullable String label) {
    return subtypes.target(label);
  }
}
