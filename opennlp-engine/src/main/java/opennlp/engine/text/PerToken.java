package opennlp.engine.text;

/** Checks arguments that hold one value for each token. */
public final class PerToken {
  private PerToken() {}

  public static void require(int tokens, int values, String what) {
    if (tokens != values) {
      throw new IllegalArgumentException(
          "There are "
              + tokens
              + " tokens but "
              + values
              + " "
              + what
              + "s; give one "
              + what
              + " per token.");
    }
  }
}
