package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds English dates, times, money and percentages by rules, in linear time. It expects tokens as
 * in Universal Dependencies, such as {@code $ 4.5 million} and {@code 9:30 a.m.}, and also knows
 * {@code $4.5} and {@code 12%} as one token. Threads may share a finder.
 */
public final class RuleNameFinder implements TokenNameFinder {
  public static final String DATE = "date";
  public static final String TIME = "time";
  public static final String MONEY = "money";
  public static final String PERCENTAGE = "percentage";

  private record Rule(String type, TokenPattern pattern) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(MONEY, EnglishRules.MONEY),
          new Rule(PERCENTAGE, EnglishRules.PERCENTAGES),
          new Rule(TIME, EnglishRules.TIMES),
          new Rule(DATE, EnglishRules.DATES));

  public RuleNameFinder() {}

  /** The longest matches from left to right, which never overlap. Each has the probability 1. */
  @Override
  public Span[] find(String[] tokens) {
    long[] kinds = new long[tokens.length];
    Arrays.setAll(kinds, i -> TokenKind.of(tokens[i]));
    List<Span> found = new ArrayList<>();
    int start = 0;
    while (start < kinds.length) {
      Span match = mayStart(kinds, start) ? longest(kinds, start) : null;
      if (match == null) {
        start++;
      } else {
        found.add(match);
        start = match.getEnd();
      }
    }
    return found.toArray(new Span[0]);
  }

  private static boolean mayStart(long[] kinds, int start) {
    return (kinds[start] & EnglishRules.OPENERS) != 0
        && TokenPattern.keep(kinds, start, 0b111, EnglishRules.ANCHORS) != 0;
  }

  private static @Nullable Span longest(long[] kinds, int start) {
    Span best = null;
    for (Rule rule : RULES) {
      int length = rule.pattern().longest(kinds, start);
      if (length > (best == null ? 0 : best.length())) {
        best = new Span(start, start + length, rule.type(), 1);
      }
    }
    return best;
  }

  @Override
  public void clearAdaptiveData() {}
}
