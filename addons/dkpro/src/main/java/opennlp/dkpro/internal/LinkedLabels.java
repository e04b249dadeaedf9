package opennlp.dkpro.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Indexes;
import opennlp.uima.internal.LabelLayer;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * Labels in a second annotation with the token's offsets, to which the token links.
 *
 * @param value the feature of that annotation that holds the label
 */
record LinkedLabels(Type token, Feature link, Feature value) implements LabelLayer {
  @Nullable AnnotationFS linked(AnnotationFS owner) {
    return (AnnotationFS) owner.getFeatureValue(link);
  }

  /** Links the token to a new annotation, which {@link #finish} will index. */
  AnnotationFS relink(AnnotationFS owner, Type type) {
    AnnotationFS label = owner.getView().createAnnotation(type, owner.getBegin(), owner.getEnd());
    owner.setFeatureValue(link, label);
    return label;
  }

  @Override
  public @Nullable String read(AnnotationFS owner) {
    AnnotationFS label = linked(owner);
    return label == null ? null : label.getStringValue(value);
  }

  @Override
  public void write(AnnotationFS owner, String text) {
    AnnotationFS label = linked(owner);
    (label == null ? relink(owner, link.getRange()) : label).setStringValue(value, text);
  }

  /** Indexes what the tokens link to, in place of any others with those offsets. */
  @Override
  public void finish(CAS cas) {
    List<AnnotationFS> labels = new ArrayList<>();
    Set<Span> places = new HashSet<>();
    for (AnnotationFS owner : Annotations.of(cas, token)) {
      AnnotationFS label = linked(owner);
      if (label != null) {
        labels.add(label);
        places.add(offsets(label));
      }
    }
    Indexes.removeIf(cas, link.getRange(), label -> places.contains(offsets(label)));
    Indexes.addAll(cas, link.getRange(), labels);
  }

  private static Span offsets(AnnotationFS annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }
}
