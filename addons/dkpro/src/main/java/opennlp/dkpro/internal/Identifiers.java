package opennlp.dkpro.internal;

import java.util.List;
import java.util.Map;
import opennlp.tools.entitylinker.BaseLink;
import opennlp.uima.internal.LinkLayer;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;

/** A name's best link, as the id in a feature of the name. Names of other types get none. */
record Identifiers(Feature identifier) implements LinkLayer {
  @Override
  public void write(CAS cas, Map<AnnotationFS, List<? extends BaseLink>> links, boolean replace) {
    links.forEach(
        (name, entries) -> {
          if (cas.getTypeSystem().subsumes(identifier.getDomain(), name.getType())
              && (replace || name.getStringValue(identifier) == null)) {
            name.setStringValue(identifier, entries.isEmpty() ? null : entries.get(0).getItemID());
          }
        });
  }
}
