package opennlp.dl.doccat;

import ai.onnxruntime.OrtException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import opennlp.dl.AbstractDL;
import opennlp.dl.InferenceOptions;
import opennlp.dl.doccat.scoring.AverageClassificationScoringStrategy;
import opennlp.dl.doccat.scoring.ClassificationScoringStrategy;
import opennlp.dl.internal.Export;
import opennlp.dl.internal.Scores;
import opennlp.dl.internal.Transformer;
import opennlp.tools.doccat.DocumentCategorizer;

/**
 * Sorts documents into categories with a sequence classifier. The probabilities add up to 1, unless
 * the model has only one score, or its configuration lets a document have several categories.
 *
 * <p>An empty map of categories stands for those in the {@code config.json} beside the model.
 */
public class DocumentCategorizerDL extends AbstractDL implements DocumentCategorizer {
  private final Transformer model;
  private final ClassificationScoringStrategy strategy;
  private final boolean independent;

  /** Loads the folder of a Hugging Face export. */
  public DocumentCategorizerDL(Path folder) throws IOException, OrtException {
    this(folder, new AverageClassificationScoringStrategy(), new InferenceOptions());
  }

  public DocumentCategorizerDL(
      Path folder, ClassificationScoringStrategy strategy, InferenceOptions options)
      throws IOException, OrtException {
    this(Export.in(folder), Map.of(), strategy, options);
  }

  public DocumentCategorizerDL(File model, File vocabulary, Map<Integer, String> categories)
      throws IOException, OrtException {
    this(
        model,
        vocabulary,
        categories,
        new AverageClassificationScoringStrategy(),
        new InferenceOptions());
  }

  public DocumentCategorizerDL(
      File model,
      File vocabulary,
      Map<Integer, String> categories,
      ClassificationScoringStrategy strategy,
      InferenceOptions options)
      throws IOException, OrtException {
    this(Export.of(model, vocabulary), categories, strategy, options);
  }

  /** Takes the categories from a {@code config.json}. */
  public DocumentCategorizerDL(
      File model,
      File vocabulary,
      File config,
      ClassificationScoringStrategy strategy,
      InferenceOptions options)
      throws IOException, OrtException {
    this(Export.of(model, vocabulary, config), Map.of(), strategy, options);
  }

  private DocumentCategorizerDL(
      Export export,
      Map<Integer, String> categories,
      ClassificationScoringStrategy strategy,
      InferenceOptions options)
      throws IOException, OrtException {
    boolean multiLabel = export.isMultiLabel();
    model = new Transformer(export, Transformer.Task.CATEGORIES, categories, options);
    this.strategy = strategy;
    independent = multiLabel || model.width() == 1;
  }

  /**
   * Reads the strings as one text, with spaces between them.
   *
   * @throws IllegalStateException if the model fails or is closed
   */
  @Override
  public double[] categorize(String[] text) {
    return categorizeAll(List.of(String.join(" ", text))).get(0);
  }

  /** Ignores the extra information. */
  @Override
  public double[] categorize(String[] text, Map<String, Object> extraInformation) {
    return categorize(text);
  }

  /** Returns the probabilities of each document. The model is given the documents in batches. */
  public List<double[]> categorizeAll(List<String> documents) {
    List<List<double[]>> windows = new ArrayList<>();
    documents.forEach(document -> windows.add(new ArrayList<>()));
    model.runUnchecked(
        documents.stream().map(model::encode).toList(),
        (window, scores) ->
            windows.get(window.text()).add(independent ? scores.sigmoid(0) : scores.softmax(0)));
    return windows.stream().map(strategy::score).toList();
  }

  @Override
  public String getBestCategory(double[] probabilities) {
    return getCategory(Scores.best(probabilities));
  }

  @Override
  public int getIndex(String category) {
    return model.labels().indexOf(category);
  }

  @Override
  public String getCategory(int index) {
    return model.labels().get(index);
  }

  @Override
  public int getNumberOfCategories() {
    return model.width();
  }

  @Override
  public String getAllResults(double[] probabilities) {
    StringJoiner all = new StringJoiner("  ");
    for (int i = 0; i < probabilities.length; i++) {
      all.add(String.format(Locale.ROOT, "%s[%.4f]", getCategory(i), probabilities[i]));
    }
    return all.toString();
  }

  @Override
  public void close() throws OrtException {
    model.close();
  }
}
