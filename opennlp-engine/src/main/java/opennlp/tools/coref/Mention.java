package opennlp.tools.coref;

import java.util.Comparator;
import java.util.List;

/**
 * A run of tokens in a document. Mentions are ordered by where they start, the longer first.
 *
 * @param sentence the index of its sentence, from 0
 * @param start the index in that sentence of its first token
 * @param end the index after its last token
 */
public record Mention(int sentence, int start, int end) implements Comparable<Mention> {
  private static final Comparator<Mention> ORDER =
      Comparator.comparingInt(Mention::sentence)
          .thenComparingInt(Mention::start)
          .thenComparingInt(mention -> -mention.end());

  public Mention {
    if (sentence < 0 || start < 0 || end <= start) {
      throw new IllegalArgumentException(
          "A mention needs a token, and no index below 0, but has sentence "
              + sentence
              + ", start "
              + start
              + " and end "
              + end
              + ".");
    }
  }

  /** Its tokens in the document, with spaces between them. */
  public String text(List<CorefSentence> document) {
    return String.join(" ", document.get(sentence).tokens().subList(start, end));
  }

  @Override
  public int compareTo(Mention other) {
    return ORDER.compare(this, other);
  }
}
