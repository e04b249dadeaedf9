package opennlp.tools.util.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import opennlp.engine.text.PerToken;
import opennlp.tools.util.Span;

/**
 * All that an evaluation has counted. A task that finds spans fills the F-measures; one that labels
 * tokens or documents fills the confusion matrix; names and chunks fill both.
 */
public final class Scores {
  private final LongSummaryStatistics sizes = new LongSummaryStatistics();
  private final FMeasure spans = new FMeasure();
  private final SortedMap<String, FMeasure> spansByType = new TreeMap<>();
  private final ConfusionMatrix labels = new ConfusionMatrix();

  private final ChainScores chains = new ChainScores();

  public Scores() {}

  /** Counts a sample of this many tokens, or characters if it is not tokenized. */
  public void addSample(int size) {
    sizes.accept(size);
  }

  /** Counts the spans of a sample. One is right if its start, end and type are. */
  public void addSpans(Span[] references, Span[] predictions) {
    spans.updateScores(references, predictions);
    Map<String, List<Span>> expected = byType(references);
    Map<String, List<Span>> found = byType(predictions);
    Set<String> types = new HashSet<>(expected.keySet());
    types.addAll(found.keySet());
    for (String type : types) {
      ofType(type)
          .updateScores(
              expected.getOrDefault(type, List.of()).toArray(),
              found.getOrDefault(type, List.of()).toArray());
    }
  }

  private static Map<String, List<Span>> byType(Span[] spans) {
    Map<String, List<Span>> groups = new HashMap<>();
    for (Span span : spans) {
      if (span.getType() != null) {
        groups.computeIfAbsent(span.getType(), type -> new ArrayList<>()).add(span);
      }
    }
    return groups;
  }

  private FMeasure ofType(String type) {
    return spansByType.computeIfAbsent(type, absent -> new FMeasure());
  }

  /** Counts a label for each token of a sample. */
  public void addLabels(String[] references, String[] predictions) {
    PerToken.require(references.length, predictions.length, "predicted label");
    for (int i = 0; i < references.length; i++) {
      labels.add(references[i], predictions[i]);
    }
  }

  /** Adds all counts of the other scores to these. */
  public void add(Scores other) {
    sizes.combine(other.sizes);
    spans.mergeInto(other.spans);
    other.spansByType.forEach((type, measure) -> ofType(type).mergeInto(measure));
    labels.add(other.labels);
    chains.add(other.chains);
  }

  /** The number of the samples, and their least, greatest and average size. */
  public LongSummaryStatistics getSampleSizes() {
    LongSummaryStatistics copy = new LongSummaryStatistics();
    copy.combine(sizes);
    return copy;
  }

  /** The scores over all spans. */
  public FMeasure getFMeasure() {
    return spans;
  }

  /** The scores of each type of span. */
  public SortedMap<String, FMeasure> getFMeasureByType() {
    return Collections.unmodifiableSortedMap(spansByType);
  }

  /** The scores of coreference, which fills no others. */
  public ChainScores getChainScores() {
    return chains;
  }

  public ConfusionMatrix getConfusionMatrix() {
    return labels;
  }
}
