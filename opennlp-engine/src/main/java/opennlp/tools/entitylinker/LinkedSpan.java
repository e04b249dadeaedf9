package opennlp.tools.entitylinker;

import java.util.ArrayList;
import java.util.Objects;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name, with the entries that it may stand for.
 *
 * @param <T> the links
 */
@SuppressWarnings("NonApiType") // Existing linkers are compiled against ArrayList.
public class LinkedSpan<T extends BaseLink> extends Span {
  private static final long serialVersionUID = 1;

  private ArrayList<T> links;
  private int sentenceId;
  private @Nullable String searchTerm;

  public LinkedSpan(ArrayList<T> links, int start, int end, @Nullable String type, double prob) {
    super(start, end, type, prob);
    this.links = links;
  }

  public LinkedSpan(ArrayList<T> links, int start, int end, @Nullable String type) {
    this(links, start, end, type, 0);
  }

  public LinkedSpan(ArrayList<T> links, int start, int end) {
    this(links, start, end, null, 0);
  }

  /** The span moved by an offset. */
  public LinkedSpan(ArrayList<T> links, Span span, int offset) {
    super(span, offset);
    this.links = links;
  }

  public ArrayList<T> getLinkedEntries() {
    return links;
  }

  public void setLinkedEntries(ArrayList<T> links) {
    this.links = links;
  }

  /** The index of the name's sentence in its document; 0 unless set. */
  public int getSentenceid() {
    return sentenceId;
  }

  public void setSentenceid(int sentenceId) {
    this.sentenceId = sentenceId;
  }

  /** The text that was looked up. */
  public @Nullable String getSearchTerm() {
    return searchTerm;
  }

  public void setSearchTerm(@Nullable String searchTerm) {
    this.searchTerm = searchTerm;
  }

  /** Compares the span, and with another linked span also sentence, search term and links. */
  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other)
        && (!(other instanceof LinkedSpan<?> span)
            || (sentenceId == span.sentenceId
                && Objects.equals(searchTerm, span.searchTerm)
                && Objects.equals(links, span.links)));
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Override
  public String toString() {
    return "LinkedSpan\nsentenceid="
        + sentenceId
        + "\nsearchTerm="
        + searchTerm
        + "\nlinkedEntries=\n"
        + links
        + "\n";
  }
}
