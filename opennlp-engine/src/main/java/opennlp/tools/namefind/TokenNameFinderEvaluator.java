package opennlp.tools.namefind;

import java.util.Arrays;
import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Scores a name finder by its typed spans, and clears its adaptive data at each document. */
public final class TokenNameFinderEvaluator extends Evaluator<NameSample> {
  private final TokenNameFinder finder;

  public TokenNameFinderEvaluator(
      TokenNameFinder finder, @Nullable TokenNameFinderEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.finder = finder;
  }

  @Override
  protected NameSample processSample(NameSample reference) {
    if (reference.isClearAdaptiveDataSet()) {
      finder.clearAdaptiveData();
    }
    String[] tokens = reference.getSentence();
    Span[] expected = typed(reference.getNames());
    Span[] found = typed(finder.find(tokens));
    // Every span is scored, but a sample and a row of labels cannot hold two that overlap.
    Span[] disjoint = NameFinderME.dropOverlappingSpans(found);
    getScores().addSample(tokens.length);
    getScores().addSpans(expected, found);
    getScores().addLabels(labels(expected, tokens.length), labels(disjoint, tokens.length));
    return Arrays.equals(expected, disjoint) ? reference : reference.withNames(disjoint);
  }

  private static Span[] typed(Span[] names) {
    return Arrays.stream(names)
        .map(
            name ->
                name.getType() != null
                    ? name
                    : new Span(name.getStart(), name.getEnd(), NameSample.DEFAULT_TYPE))
        .toArray(Span[]::new);
  }

  private static String[] labels(Span[] names, int tokens) {
    return new BioCodec().encode(names, tokens);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
