package opennlp.uima.internal;

import java.util.List;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a document as plain values, which outlive the CAS. Offsets count UTF-16 units of
 * the text. Every list is in the order of the text, with the longer of two spans first.
 *
 * @param names names and quantities, which may overlap. Over the same text, a quantity is first
 * @param trees the root of each parse tree
 * @param mentions the members of coreference chains
 */
public record AnnotatedText(
    String text,
    String language,
    List<Sentence> sentences,
    List<Token> tokens,
    List<Phrase> chunks,
    List<Phrase> names,
    List<Node> trees,
    List<Mention> mentions,
    List<Phrase> categories,
    List<Link> links) {

  /** A stretch of the text, whose end is exclusive. */
  public interface Stretch {
    int begin();

    int end();
  }

  /** A sentence. */
  public record Sentence(int begin, int end) implements Stretch {}

  /** A word with its labels, which are null where no annotator has set them. */
  public record Token(
      int begin, int end, @Nullable String pos, @Nullable String xpos, @Nullable String lemma)
      implements Stretch {}

  /** A chunk, name or category. */
  public record Phrase(int begin, int end, String label) implements Stretch {}

  /** A node of a tree. One without children is a word, and its label is the parser's tag. */
  public record Node(int begin, int end, String label, List<Node> children) implements Stretch {}

  /** A mention, with the number that it shares with the others of its chain. */
  public record Mention(int begin, int end, int chain) implements Stretch {}

  /** An entry of a gazetteer that a name may stand for. */
  public record Link(int begin, int end, String id, String name) implements Stretch {}

  /** Reads the suite's types. A type or feature that the CAS lacks gives an empty layer. */
  public static AnnotatedText of(CAS cas) {
    return new SuiteTypes(cas).read();
  }
}
