package opennlp.tools.entitylinker;

import java.io.IOException;
import java.util.List;
import opennlp.tools.util.Span;

/**
 * Links the names of a document to the entries of a data set. {@link EntityLinkerFactory} needs an
 * implementation to have a constructor without parameters.
 *
 * @param <T> the results, usually a {@link LinkedSpan}
 */
public interface EntityLinker<T extends Span> {
  /** Called once, before any search, with all of the configuration. */
  void init(EntityLinkerProperties properties) throws IOException;

  /**
   * Links the names of a document.
   *
   * @param sentences in characters of the text
   * @param tokensBySentence in characters of the text
   * @param namesBySentence in tokens of their sentence
   */
  List<T> find(String text, Span[] sentences, Span[][] tokensBySentence, Span[][] namesBySentence);

  /** Links the names of one sentence, with the whole document as their context. */
  List<T> find(
      String text,
      Span[] sentences,
      Span[][] tokensBySentence,
      Span[][] namesBySentence,
      int sentenceIndex);
}
