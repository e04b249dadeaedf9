package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.cas.text.AnnotationIndex;

/**
 * The annotations of a type and its subtypes at one moment, in index order. Containment goes by
 * offsets alone: UIMA's sub-iterators can miss a token that fills its sentence.
 */
public final class Annotations {
  private final List<AnnotationFS> all;
  private final int[] begins;

  public Annotations(CAS cas, Type type) {
    this(of(cas, type));
  }

  /** Takes several types, of which one may be a subtype of another. */
  public Annotations(CAS cas, Set<Type> types) {
    this(
        types.stream()
            .flatMap(type -> of(cas, type).stream())
            .distinct()
            .sorted(Indexes.ORDER)
            .toList());
  }

  private Annotations(List<AnnotationFS> all) {
    this.all = all;
    begins = new int[all.size()];
    Arrays.setAll(begins, i -> all.get(i).getBegin());
  }

  /** Returns a copy of the index, which the caller may walk while it changes the CAS. */
  public static List<AnnotationFS> of(CAS cas, Type type) {
    AnnotationIndex<AnnotationFS> index = cas.getAnnotationIndex(type);
    List<AnnotationFS> copy = new ArrayList<>(index.size());
    index.forEach(copy::add);
    return copy;
  }

  /** Returns those that lie wholly inside the container. Containers may overlap or nest. */
  List<AnnotationFS> inside(AnnotationFS container) {
    return inside(container.getBegin(), container.getEnd());
  }

  List<AnnotationFS> inside(int begin, int end) {
    List<AnnotationFS> found = new ArrayList<>(32);
    for (int i = firstFrom(begin, begins.length, at -> begins[at]);
        i < begins.length && begins[i] <= end;
        i++) {
      AnnotationFS candidate = all.get(i);
      if (candidate.getEnd() <= end) {
        found.add(candidate);
      }
    }
    return found;
  }

  /** Unlike {@code Arrays.binarySearch}, finds the first of several equal offsets. */
  static int firstFrom(int offset, int count, IntUnaryOperator offsets) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (offsets.applyAsInt(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
