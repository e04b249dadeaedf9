package opennlp.uima.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import opennlp.dl.namefinder.NameFinderDL;
import opennlp.tools.util.Span;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Finds names with an ONNX token classifier, which {@link ModelParameters} choose. Unless a
 * parameter names types, the usual labels such as {@code PER} get the suite's types.
 */
@ResourceMetaData(name = "OnnxNameFinder", description = "Finds names with an ONNX model.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {
      Names.PERSON,
      Names.ORGANIZATION,
      Names.LOCATION,
      Names.DATE,
      Names.TIME,
      Names.MONEY,
      Names.PERCENTAGE,
      Names.NAME,
      Names.NAME + ":nameType"
    })
public class OnnxNameFinder extends NameAnnotator {
  private final SharedTool<NameFinderDL> finder =
      new SharedTool<>(NameFinderDL.class, NameFinderDL::new);
  private boolean keepLabels;
  private Iterator<Span[]> found = Collections.emptyIterator();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    keepLabels =
        context.getConfigParameterValue(PARAM_NAME_TYPE) != null
            || context.getConfigParameterValue(PARAM_NAME_TYPE_MAP) != null;
    finder.open(context, ModelParameters.of(context));
  }

  private String label(String type) {
    if (keepLabels) {
      return type;
    }
    return switch (type.toUpperCase(Locale.ROOT)) {
      case "PER", "PERSON" -> "person";
      case "ORG", "ORGANIZATION" -> "organization";
      case "LOC", "LOCATION", "GPE" -> "location";
      case "PERCENT", "PERCENTAGE" -> "percentage";
      case "DATE", "TIME", "MONEY" -> type.toLowerCase(Locale.ROOT);
      default -> type;
    };
  }

  @Override
  protected Set<String> labels() {
    return finder.get().getTypes().stream().map(this::label).collect(Collectors.toSet());
  }

  /** Runs the model on all sentences first, so that it can take them in batches. */
  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences) {
    List<TokenSequence> all = new ArrayList<>();
    sentences.forEach(all::add);
    found = finder.get().findAll(all.stream().map(TokenSequence::words).toList()).iterator();
    super.annotate(cas, all);
  }

  @Override
  protected Span[] find(TokenSequence sentence) {
    return Arrays.stream(found.next()).map(this::relabel).toArray(Span[]::new);
  }

  private Span relabel(Span name) {
    return new Span(
        name.getStart(), name.getEnd(), label(String.valueOf(name.getType())), name.getProb());
  }

  @Override
  public void destroy() {
    finder.close();
    super.destroy();
  }
}
