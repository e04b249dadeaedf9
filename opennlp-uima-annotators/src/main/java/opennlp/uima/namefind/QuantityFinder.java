package opennlp.uima.namefind;

import java.util.Set;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.RuleNameFinder;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.util.Span;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Finds English dates, times, money and percentages by rules. */
@ResourceMetaData(
    name = "QuantityFinder",
    description = "Finds English dates, times, money and percentages by rules.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.DATE, Names.TIME, Names.MONEY, Names.PERCENTAGE})
public class QuantityFinder extends NameAnnotator {
  public static final String RES_MODEL = Names.MODEL;

  @ExternalResource(
      key = RES_MODEL,
      mandatory = false,
      description = "A name finder model to use in place of the rules.")
  private @Nullable TokenNameFinderModelResource model;

  private TokenNameFinder finder = new RuleNameFinder();
  private Set<String> labels =
      Set.of(
          RuleNameFinder.DATE,
          RuleNameFinder.TIME,
          RuleNameFinder.MONEY,
          RuleNameFinder.PERCENTAGE);

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (model != null) {
      finder = new NameFinderME(model.getModel());
      labels = labelsOf(model.getModel());
    }
  }

  @Override
  protected Set<String> labels() {
    return labels;
  }

  @Override
  protected Span[] find(TokenSequence sentence) {
    return finder.find(sentence.words());
  }

  @Override
  protected void endDocument() {
    finder.clearAdaptiveData();
  }
}
