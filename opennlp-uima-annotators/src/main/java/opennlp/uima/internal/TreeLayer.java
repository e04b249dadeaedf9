package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** How a type system stores phrase structure trees. */
public interface TreeLayer {
  /** Returns the type of the nodes. */
  Type type();

  /** Adds the annotations for the sentence's tree to a list, parents first, and to no index. */
  void create(CAS cas, TokenSequence sentence, Parse tree, List<AnnotationFS> nodes);

  /**
   * Ends the writing of a document. A layer may put off other changes to the indexes until then.
   */
  default void finish(CAS cas) {}

  /** Reads the nodes that {@link TokenSequence#covered} finds in a sentence. */
  Tree read(TokenSequence sentence, List<AnnotationFS> nodes);

  /** What the nodes of a sentence say, as spans of tokens. A parent comes before its only child. */
  record Tree(List<Span> tags, List<Span> phrases) {
    /**
     * Returns the tree under a {@code TOP} root, or null if it has no phrase or a word has no tag.
     *
     * @throws IllegalArgumentException if two phrases cross
     */
    public @Nullable Parse toParse(String[] words) {
      if (phrases.isEmpty() || tags.size() != words.length) {
        return null;
      }
      Parse root = Parse.createFromTokens(words);
      root.setType(AbstractBottomUpParser.TOP_NODE);
      Parse[] tokens = root.getChildren();
      // A node goes above those with the same span that came before it.
      List<Span> upwards = new ArrayList<>(phrases);
      upwards.addAll(tags);
      Collections.reverse(upwards);
      for (Span node : upwards) {
        String label = Objects.requireNonNull(node.getType());
        if (!label.equals(AbstractBottomUpParser.TOP_NODE)
            && !label.equals(AbstractBottomUpParser.INC_NODE)) {
          Span text =
              new Span(
                  tokens[node.getStart()].getSpan().getStart(),
                  tokens[node.getEnd() - 1].getSpan().getEnd());
          root.insert(new Parse(root.getText(), text, label, 1, node.getStart()));
        }
      }
      return root;
    }
  }
}
