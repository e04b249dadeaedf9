package opennlp.tools.languagemodel;

import java.util.stream.IntStream;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;

/** Scores sequences of tokens, and continues them. */
public interface LanguageModel {
  /** How likely the sequence is. */
  double calculateProbability(String... tokens);

  default double calculateProbability(StringList tokens) {
    return calculateProbability(toArray(tokens));
  }

  /** The likeliest tokens to follow these, or null if the model knows none. */
  String @Nullable [] predictNextTokens(String... tokens);

  default @Nullable StringList predictNextTokens(StringList tokens) {
    String[] next = predictNextTokens(toArray(tokens));
    return next == null ? null : new StringList(next);
  }

  private static String[] toArray(StringList tokens) {
    return IntStream.range(0, tokens.size()).mapToObj(tokens::getToken).toArray(String[]::new);
  }
}
