package opennlp.engine.template;

import java.util.List;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.LabelFilter;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/**
 * Our validators that look at the previous label alone. Bound to a model, one becomes a table.
 *
 * @param <T> the kind of token
 */
public record Transitions<T>(Rule rule) implements SequenceValidator<T>, Constraint.Source {
  private static final byte ALLOWED = 1;
  private static final byte FORBIDDEN = 2;

  /** Says whether a label may follow another, or start the sentence. */
  public interface Rule {
    boolean allows(@Nullable String last, String next);
  }

  @Override
  public boolean validSequence(int index, T[] tokens, String[] previous, String outcome) {
    int last = Math.min(index, previous.length) - 1;
    return rule.allows(last < 0 ? null : previous[last], outcome);
  }

  @Override
  public Constraint over(List<String> labels) {
    // Filled as it is used, as there may be many labels. Racing threads write equal values.
    byte[] @Nullable [] table = new byte[labels.size() + 1][];
    LabelFilter filter =
        (history, label) -> {
          int last = history.label();
          byte[] row = table[last + 1];
          if (row == null) {
            row = new byte[labels.size()];
            table[last + 1] = row;
          }
          if (row[label] == 0) {
            row[label] =
                rule.allows(last == Hypothesis.NONE ? null : labels.get(last), labels.get(label))
                    ? ALLOWED
                    : FORBIDDEN;
          }
          return row[label] == ALLOWED;
        };
    return sentence -> filter;
  }
}
