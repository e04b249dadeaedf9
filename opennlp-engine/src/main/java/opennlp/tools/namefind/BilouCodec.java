package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import opennlp.engine.template.Transitions;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.Span;

/**
 * Marks a name of one token with {@code type-unit}, and a longer one with {@code type-start},
 * {@code type-cont} and {@code type-last}.
 */
public class BilouCodec implements SequenceCodec<String> {
  public static final String START = BioCodec.START;
  public static final String CONTINUE = BioCodec.CONTINUE;
  public static final String LAST = "last";
  public static final String UNIT = "unit";
  public static final String OTHER = BioCodec.OTHER;

  public BilouCodec() {}

  /** A name that is still open at the end of the sentence gives no span. */
  @Override
  public Span[] decode(List<String> outcomes) {
    List<Span> names = new ArrayList<>();
    int start = -1;
    for (int i = 0; i < outcomes.size(); i++) {
      String outcome = outcomes.get(i);
      if (outcome.endsWith(START) || outcome.endsWith(UNIT)) {
        start = i;
      }
      if (start >= 0 && (outcome.endsWith(LAST) || outcome.endsWith(UNIT))) {
        names.add(new Span(start, i + 1, NameOutcome.of(outcomes.get(start)).type()));
        start = -1;
      }
    }
    return names.toArray(new Span[0]);
  }

  @Override
  public String[] encode(Span[] names, int length) {
    return NameOutcome.encode(names, length, BilouCodec::roleAt);
  }

  private static String roleAt(Span name, int index) {
    if (index == name.getStart()) {
      return name.length() == 1 ? UNIT : START;
    }
    return index == name.getEnd() - 1 ? LAST : CONTINUE;
  }

  @Override
  public SequenceValidator<String> createSequenceValidator() {
    return new Transitions<>(
        (last, next) ->
            (next.endsWith(CONTINUE) || next.endsWith(LAST))
                ? NameOutcome.of(next).continues(last)
                : last == null || !NameOutcome.of(last).isOpen());
  }

  @Override
  public boolean areOutcomesCompatible(String[] outcomes) {
    Set<String> started = NameOutcome.typesWith(START, outcomes);
    return !(started.isEmpty() && NameOutcome.typesWith(UNIT, outcomes).isEmpty())
        && started.equals(NameOutcome.typesWith(LAST, outcomes))
        && started.containsAll(NameOutcome.typesWith(CONTINUE, outcomes))
        && NameOutcome.allHaveRoles(outcomes, START, CONTINUE, LAST, UNIT);
  }
}
