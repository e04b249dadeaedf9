package opennlp.uima.onnx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Indexes;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FloatArrayFS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;

/** Vectors in a feature of annotations that have the offsets of what the vectors stand for. */
record VectorLayer(Type type, Feature values) {
  /** An annotation that is there already is used again, so the type may be that of the sources. */
  void write(CAS cas, List<AnnotationFS> sources, List<float[]> vectors) {
    Map<Span, AnnotationFS> targets = new HashMap<>();
    Annotations.of(cas, type).forEach(target -> targets.putIfAbsent(range(target), target));
    List<AnnotationFS> created = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Span range = range(sources.get(i));
      AnnotationFS target = targets.get(range);
      if (target == null) {
        target = cas.createAnnotation(type, range.getStart(), range.getEnd());
        created.add(target);
      }
      float[] vector = vectors.get(i);
      FloatArrayFS array = cas.createFloatArrayFS(vector.length);
      array.copyFromArray(vector, 0, 0, vector.length);
      target.setFeatureValue(values, array);
    }
    Indexes.addNewSpans(cas, type, created);
  }

  private static Span range(AnnotationFS annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }
}
