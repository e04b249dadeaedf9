package opennlp.tools.ml.model;

import static java.util.Objects.requireNonNull;

import java.util.StringJoiner;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** An outcome with the features that it was seen with, each of which may have a real value. */
public final class Event {
  private final String outcome;
  private final String[] context;
  private final float @Nullable [] values;

  public Event(String outcome, String[] context) {
    this(outcome, context, null);
  }

  public Event(String outcome, String[] context, float @Nullable [] values) {
    if (values != null && values.length != context.length) {
      throw new IllegalArgumentException(
          "There are "
              + context.length
              + " features but "
              + values.length
              + " values; give one value per feature.");
    }
    for (int i = 0; values != null && i < values.length; i++) {
      if (!Float.isFinite(values[i])) {
        throw new IllegalArgumentException(
            "The feature "
                + Chars.quote(context[i])
                + " has the value "
                + values[i]
                + ", which is no finite number.");
      }
    }
    this.outcome = requireNonNull(outcome, "outcome");
    this.context = context;
    this.values = values;
  }

  public String getOutcome() {
    return outcome;
  }

  public String[] getContext() {
    return context;
  }

  /** Null if all are 1. */
  public float @Nullable [] getValues() {
    return values;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ", outcome + " [", "]");
    for (int i = 0; i < context.length; i++) {
      text.add(values == null ? context[i] : context[i] + "=" + values[i]);
    }
    return text.toString();
  }
}
