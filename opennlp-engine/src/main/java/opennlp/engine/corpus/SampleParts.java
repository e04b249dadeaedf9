package opennlp.engine.corpus;

import java.util.Arrays;
import opennlp.engine.text.PerToken;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Checks and copies what a sample is made of. */
public final class SampleParts {
  private SampleParts() {}

  /** A copy of an array that must hold no null. */
  public static String[] copy(String[] values, String what) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null) {
        throw new IllegalArgumentException("The " + what + " at index " + i + " is null.");
      }
    }
    return values.clone();
  }

  /** A copy of an array that must hold a value for each token. */
  public static String[] perToken(String[] tokens, String[] values, String what) {
    PerToken.require(tokens.length, values.length, what);
    return copy(values, what);
  }

  public static String @Nullable [][] deepCopy(String @Nullable [][] rows) {
    return rows == null ? null : Arrays.stream(rows).map(String[]::clone).toArray(String[][]::new);
  }

  /** A copy of spans that must lie inside a text or sentence of this length. */
  public static Span[] inside(Span[] spans, int length) {
    for (Span span : spans) {
      if (span.getEnd() > length) {
        throw new IllegalArgumentException(
            "The span " + span + " ends after the sample, whose length is " + length + ".");
      }
    }
    return spans.clone();
  }

  /** One line per token, with its value from each column. */
  public static String table(char separator, String[]... columns) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < columns[0].length; row++) {
      for (int column = 0; column < columns.length; column++) {
        text.append(columns[column][row]).append(column + 1 < columns.length ? separator : '\n');
      }
    }
    return text.toString();
  }
}
