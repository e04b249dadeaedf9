package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;

/** Chains as mentions that share a number, from 1. */
record NumberedChains(SpanType mentions, Feature number) implements ChainLayer {
  @Override
  public List<List<AnnotationFS>> read(CAS cas) {
    Map<Integer, List<AnnotationFS>> chains = new LinkedHashMap<>();
    for (AnnotationFS mention : Annotations.of(cas, mentions.type())) {
      chains.computeIfAbsent(mention.getIntValue(number), any -> new ArrayList<>()).add(mention);
    }
    return List.copyOf(chains.values());
  }

  @Override
  public void write(CAS cas, List<List<Span>> chains) {
    List<AnnotationFS> found = new ArrayList<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (Span span : chains.get(chain)) {
        AnnotationFS mention = mentions.create(cas, span.getStart(), span.getEnd(), span);
        mention.setIntValue(number, chain + 1);
        found.add(mention);
      }
    }
    // Mentions outside sentences go too, as their numbers would join them to the new chains.
    cas.getIndexRepository().removeAllIncludingSubtypes(mentions.type());
    Indexes.addAll(cas, mentions.type(), found);
  }
}
