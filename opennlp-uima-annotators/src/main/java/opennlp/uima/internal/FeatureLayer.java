package opennlp.uima.internal;

import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** Labels in a String feature of the annotation itself. */
record FeatureLayer(Feature feature) implements LabelLayer {
  @Override
  public @Nullable String read(AnnotationFS annotation) {
    return annotation.getStringValue(feature);
  }

  @Override
  public void write(AnnotationFS annotation, String label) {
    annotation.setStringValue(feature, label);
  }
}
