package opennlp.uima.internal;

import java.util.List;
import java.util.Map;
import opennlp.tools.entitylinker.BaseLink;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;

/** How a type system stores the entries of a data set that names stand for. */
public interface LinkLayer {
  /**
   * Stores links. A name that has one already keeps it, and gets no more.
   *
   * @param links of each name, best first; none if the linker found none
   * @param replace whether to remove the links that these names have first
   */
  void write(CAS cas, Map<AnnotationFS, List<? extends BaseLink>> links, boolean replace);
}
