package opennlp.uima.namefind;

import java.util.Set;
import opennlp.tools.namefind.RuleNameFinder;
import opennlp.tools.util.Span;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds English dates, times, money and percentages by rules. */
@ResourceMetaData(
    name = "QuantityFinder",
    description = "Finds English dates, times, money and percentages by rules.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.DATE, Names.TIME, Names.MONEY, Names.PERCENTAGE})
public class QuantityFinder extends NameAnnotator {
  private final RuleNameFinder finder = new RuleNameFinder();

  @Override
  protected Set<String> labels() {
    return Set.of(
        RuleNameFinder.DATE, RuleNameFinder.TIME, RuleNameFinder.MONEY, RuleNameFinder.PERCENTAGE);
  }

  @Override
  protected Span[] find(String[] words) {
    return finder.find(words);
  }
}
