package opennlp.tools.parser;

/** Finds the phrase structure of a sentence. */
public interface Parser {
  /**
   * The best trees, best first. There is at least one: a tree of the type {@code INC} if no
   * complete one was found.
   *
   * @param tokens a node whose children are the tokens, as {@link Parse#createFromTokens} makes it
   */
  Parse[] parse(Parse tokens, int numParses);

  /** The best tree. */
  Parse parse(Parse tokens);
}
