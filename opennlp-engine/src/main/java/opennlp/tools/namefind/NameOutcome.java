package opennlp.tools.namefind;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * An outcome of a name finder, such as {@code person-start}, taken apart.
 *
 * @param type null in {@code other} and in the bare outcomes of old models
 */
record NameOutcome(@Nullable String type, String role) {
  static NameOutcome of(String outcome) {
    int hyphen = outcome.lastIndexOf('-');
    return new NameOutcome(
        hyphen < 0 ? null : outcome.substring(0, hyphen), outcome.substring(hyphen + 1));
  }

  /** The outcomes of a sentence: the role of each token in a name, and {@code other} outside. */
  static String[] encode(Span[] names, int length, BiFunction<Span, Integer, String> roleAt) {
    String[] outcomes = new String[length];
    Arrays.fill(outcomes, BioCodec.OTHER);
    for (Span name : names) {
      for (int i = name.getStart(); i < name.getEnd(); i++) {
        outcomes[i] =
            Objects.requireNonNullElse(name.getType(), NameSample.DEFAULT_TYPE)
                + "-"
                + roleAt.apply(name, i);
      }
    }
    return outcomes;
  }

  /** The types that have a role among some outcomes. */
  static Set<String> typesWith(String role, String[] outcomes) {
    return Stream.of(outcomes)
        .map(NameOutcome::of)
        .filter(outcome -> outcome.is(role))
        .map(outcome -> String.valueOf(outcome.type))
        .collect(Collectors.toSet());
  }

  static boolean allHaveRoles(String[] outcomes, String... roles) {
    return Stream.of(outcomes)
        .allMatch(
            outcome -> outcome.equals(BioCodec.OTHER) || List.of(roles).contains(of(outcome).role));
  }

  boolean is(String other) {
    return role.equals(other);
  }

  /** Whether the name can go on after this token. */
  boolean isOpen() {
    return is(BioCodec.START) || is(BioCodec.CONTINUE);
  }

  boolean continues(@Nullable String last) {
    return last != null && of(last).isOpen() && Objects.equals(of(last).type, type);
  }
}
