package opennlp.uima.internal;

import java.util.Iterator;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;

/**
 * Labels a document by all of its tokens. If it has none, white space cuts the text into words.
 *
 * @param words with the document as their sentence
 */
public record Categorizer(DocumentCategorizerME tool, WordLayer words, CategoryLayer target) {
  public static Categorizer of(
      DoccatModel model, Layout layout, String tokenType, CategoryLayer target)
      throws AnalysisEngineProcessException {
    return new Categorizer(
        new DocumentCategorizerME(model),
        layout.words(CAS.TYPE_NAME_DOCUMENT_ANNOTATION, tokenType),
        target);
  }

  /** Leaves a blank document as it is. */
  public void annotate(CAS cas) {
    String text = cas.getDocumentText();
    if (text == null || text.isBlank()) {
      return;
    }
    Iterator<TokenSequence> tokens = words.read(cas).iterator();
    double[] probabilities =
        tokens.hasNext() ? tool.categorize(tokens.next().words()) : tool.categorize(text);
    String best = tool.getBestCategory(probabilities);
    target.write(cas, best, probabilities[tool.getIndex(best)]);
  }
}
