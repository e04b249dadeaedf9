package opennlp.tools.doccat;

import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;

/** Scores a categorizer by the share of right documents. */
public final class DocumentCategorizerEvaluator extends Evaluator<DocumentSample> {
  private final DocumentCategorizer categorizer;

  public DocumentCategorizerEvaluator(
      DocumentCategorizer categorizer, @Nullable DoccatEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.categorizer = categorizer;
  }

  @Override
  public DocumentSample processSample(DocumentSample reference) {
    String[] tokens = reference.getText();
    String found =
        categorizer.getBestCategory(
            categorizer.categorize(tokens, reference.getExtraInformation()));
    getScores().addSample(tokens.length);
    getScores().getConfusionMatrix().add(reference.getCategory(), found);
    return new DocumentSample(found, tokens, reference.getExtraInformation());
  }

  public double getAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getDocumentCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }

  @Override
  public String toString() {
    return "Accuracy: " + getAccuracy() + "\nNumber of documents: " + getDocumentCount();
  }
}
