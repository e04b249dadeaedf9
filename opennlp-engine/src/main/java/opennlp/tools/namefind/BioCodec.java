package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import opennlp.engine.template.Transitions;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.Span;

/**
 * Marks the first token of a name with {@code type-start} and the others with {@code type-cont}.
 */
public class BioCodec implements SequenceCodec<String> {
  public static final String START = "start";
  public static final String CONTINUE = "cont";
  public static final String OTHER = "other";

  public BioCodec() {}

  @Override
  public Span[] decode(List<String> outcomes) {
    List<Span> names = new ArrayList<>();
    for (int start = 0; start < outcomes.size(); start++) {
      if (outcomes.get(start).endsWith(START)) {
        int end = start + 1;
        while (end < outcomes.size() && outcomes.get(end).endsWith(CONTINUE)) {
          end++;
        }
        names.add(new Span(start, end, NameOutcome.of(outcomes.get(start)).type()));
      }
    }
    return names.toArray(new Span[0]);
  }

  @Override
  public String[] encode(Span[] names, int length) {
    return NameOutcome.encode(
        names, length, (name, index) -> index == name.getStart() ? START : CONTINUE);
  }

  @Override
  public SequenceValidator<String> createSequenceValidator() {
    return new Transitions<>(
        (last, next) -> !next.endsWith(CONTINUE) || NameOutcome.of(next).continues(last));
  }

  @Override
  public boolean areOutcomesCompatible(String[] outcomes) {
    Set<String> started = NameOutcome.typesWith(START, outcomes);
    return !started.isEmpty()
        && started.containsAll(NameOutcome.typesWith(CONTINUE, outcomes))
        && NameOutcome.allHaveRoles(outcomes, START, CONTINUE);
  }
}
