package opennlp.tools.formats.conllu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** The tokens and comments of a sentence. */
public final class ConlluSentence {
  private final List<ConlluWordLine> tokens;
  private final List<ConlluWordLine> all;
  private final Map<String, String> comments;
  private final String location;

  ConlluSentence(
      List<ConlluWordLine> lines,
      List<ConlluWordLine> all,
      Map<String, String> comments,
      String location) {
    this.all = all;
    this.tokens = tokens(lines);
    this.comments = comments;
    this.location = location;
  }

  private static List<ConlluWordLine> tokens(List<ConlluWordLine> lines) {
    List<ConlluWordLine> tokens = new ArrayList<>();
    for (int start = 0, end; start < lines.size(); start = end) {
      ConlluWordLine line = lines.get(start);
      end = start + 1;
      while (end < lines.size() && line.covers(lines.get(end))) {
        end++;
      }
      tokens.add(end == start + 1 ? line : line.joining(lines.subList(start + 1, end)));
    }
    return Collections.unmodifiableList(tokens);
  }

  /** The tokens. A multiword token is one, and empty nodes are left out. */
  public List<ConlluWordLine> getWordLines() {
    return tokens;
  }

  /** The value of the comment {@code # key = value}, or null. */
  public @Nullable String getComment(String key) {
    return comments.get(key);
  }

  public @Nullable String getSentenceIdComment() {
    return comments.get("sent_id");
  }

  public @Nullable String getTextComment() {
    return comments.get("text");
  }

  public boolean isNewDocument() {
    return comments.containsKey("newdoc") || getDocumentId().isPresent();
  }

  public Optional<String> getDocumentId() {
    return Optional.ofNullable(comments.get("newdoc id"));
  }

  public boolean isNewParagraph() {
    return comments.containsKey("newpar") || getParagraphId().isPresent();
  }

  public Optional<String> getParagraphId() {
    return Optional.ofNullable(comments.get("newpar id"));
  }

  /** The text comment, or else the forms, spaced as their {@code SpaceAfter} says. */
  public String getText() {
    String comment = getTextComment();
    if (comment != null && !comment.isEmpty()) {
      return comment;
    }
    StringBuilder text = new StringBuilder();
    for (ConlluWordLine token : tokens) {
      text.append(token.getForm()).append(token.getMisc().contains("SpaceAfter=No") ? "" : " ");
    }
    return text.toString().strip();
  }

  /** Where each token stands in {@link #getText}. */
  public Span[] getTokenSpans() throws InvalidFormatException {
    String text = getText();
    Span[] spans = new Span[tokens.size()];
    int done = 0;
    for (int i = 0; i < spans.length; i++) {
      ConlluWordLine word = tokens.get(i);
      int start = text.indexOf(word.getForm(), done);
      if (start < 0) {
        throw new InvalidFormatException(
            location
                + ": Word "
                + word.getId()
                + " of this sentence, "
                + Chars.quote(word.getForm())
                + ", is not in the rest of its text, "
                + Chars.quote(text.substring(done))
                + ". Correct the form or the \"# text =\" line.");
      }
      done = start + word.getForm().length();
      spans[i] = new Span(start, done);
    }
    return spans;
  }

  String[] column(Function<ConlluWordLine, String> value) {
    String[] values = new String[tokens.size()];
    Arrays.setAll(values, i -> value.apply(tokens.get(i)));
    return values;
  }

  /** Every line as it stands: words, multiword tokens and empty nodes. */
  List<ConlluWordLine> lines() {
    return all;
  }

  @Nullable String speaker() {
    return comments.get("speaker");
  }

  /** File and line of the first token. */
  public String getLocation() {
    return location;
  }
}
