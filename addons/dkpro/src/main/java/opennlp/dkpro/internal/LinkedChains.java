package opennlp.dkpro.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.tools.util.Span;
import opennlp.uima.internal.ChainLayer;
import opennlp.uima.internal.Indexes;
import opennlp.uima.internal.SpanType;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;

/** Chains as linked lists: a chain has its first mention, and each mention the next. */
record LinkedChains(Type chain, Feature first, SpanType mentions, Feature next)
    implements ChainLayer {
  @Override
  public List<List<AnnotationFS>> read(CAS cas) {
    List<List<AnnotationFS>> chains = new ArrayList<>();
    Set<FeatureStructure> seen = new HashSet<>();
    for (FeatureStructure head : cas.select(chain)) {
      List<AnnotationFS> own = new ArrayList<>();
      for (FeatureStructure link = head.getFeatureValue(first);
          link != null && seen.add(link);
          link = link.getFeatureValue(next)) {
        own.add((AnnotationFS) link);
      }
      if (!own.isEmpty()) {
        chains.add(own);
      }
    }
    // Chains have no offsets, so their index has no order.
    chains.sort(
        Comparator.comparing(
            own -> own.get(0),
            Comparator.comparingInt(AnnotationFS::getBegin)
                .thenComparingInt(AnnotationFS::getEnd)));
    return chains;
  }

  @Override
  public void write(CAS cas, List<List<Span>> chains) {
    cas.getIndexRepository().removeAllIncludingSubtypes(chain);
    cas.getIndexRepository().removeAllIncludingSubtypes(mentions.type());
    List<AnnotationFS> found = new ArrayList<>();
    for (List<Span> spans : chains) {
      FeatureStructure head = cas.createFS(chain);
      AnnotationFS last = null;
      for (Span span : spans) {
        AnnotationFS link = mentions.create(cas, span.getStart(), span.getEnd(), span);
        if (last == null) {
          head.setFeatureValue(first, link);
        } else {
          last.setFeatureValue(next, link);
        }
        last = link;
        found.add(link);
      }
      cas.addFsToIndexes(head);
    }
    Indexes.addAll(cas, mentions.type(), found);
  }
}
