package opennlp.uima.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;

/**
 * Changes the index of an annotation type in linear time. UIMA's index is a sorted array, so only
 * changes at its end take constant time. It is therefore emptied from the back and refilled in
 * order.
 */
public final class Indexes {
  static final Comparator<AnnotationFS> ORDER =
      (a, b) ->
          a.getBegin() != b.getBegin()
              ? Integer.compare(a.getBegin(), b.getBegin())
              : Integer.compare(b.getEnd(), a.getEnd());

  private Indexes() {}

  /** Removes the annotations of a type and its subtypes that lie inside a container. */
  public static void removeInside(CAS cas, Type type, Type containerType) {
    Annotations existing = new Annotations(cas, type);
    Set<AnnotationFS> dropped = new HashSet<>();
    for (AnnotationFS container : Annotations.of(cas, containerType)) {
      dropped.addAll(existing.inside(container));
    }
    removeIf(cas, type, dropped::contains);
  }

  /** Removes some of the annotations of a type and its subtypes. */
  public static void removeIf(CAS cas, Type type, Predicate<AnnotationFS> dropped) {
    takeOut(cas, type).stream().filter(dropped.negate()).forEach(cas::addFsToIndexes);
  }

  /** Adds each annotation whose span has none of the type yet. Sorts the list. */
  public static void addNewSpans(CAS cas, Type type, List<AnnotationFS> found) {
    merge(cas, type, found, false);
  }

  /** Adds every annotation. Sorts the list. */
  public static void addAll(CAS cas, Type type, List<AnnotationFS> found) {
    merge(cas, type, found, true);
  }

  private static void merge(CAS cas, Type type, List<AnnotationFS> found, boolean sameSpans) {
    found.sort(ORDER);
    List<AnnotationFS> kept = takeOut(cas, type);
    int next = 0;
    AnnotationFS last = null;
    for (AnnotationFS annotation : found) {
      while (next < kept.size() && ORDER.compare(kept.get(next), annotation) <= 0) {
        last = kept.get(next++);
        cas.addFsToIndexes(last);
      }
      if (sameSpans || last == null || ORDER.compare(last, annotation) != 0) {
        last = annotation;
        cas.addFsToIndexes(last);
      }
    }
    kept.subList(next, kept.size()).forEach(cas::addFsToIndexes);
  }

  private static List<AnnotationFS> takeOut(CAS cas, Type type) {
    List<AnnotationFS> all = Annotations.of(cas, type);
    for (int i = all.size() - 1; i >= 0; i--) {
      cas.removeFsFromIndexes(all.get(i));
    }
    return all;
  }
}
