package opennlp.tools.doccat;

import java.io.IOException;
import java.util.Map;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.Chars;
import opennlp.engine.train.Training;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/** Sorts documents into categories with a trained model. Threads may share a categorizer. */
public class DocumentCategorizerME implements DocumentCategorizer {
  private final LinearModel classifier;
  private final FeatureGenerator[] generators;

  public DocumentCategorizerME(DoccatModel model) {
    classifier = model.classifier;
    generators = model.getFactory().getFeatureGenerators();
  }

  @Override
  public double[] categorize(String[] text, Map<String, Object> extraInformation) {
    FeatureBuffer features = classifier.newBuffer();
    CompiledGenerator.writeAll(generators, features, text, extraInformation);
    return classifier.link().toProbabilities(classifier.scores(features, classifier.newSum()));
  }

  @Override
  public double[] categorize(String[] text) {
    return categorize(text, Map.of());
  }

  /** Categorizes a text that whitespace splits into tokens. */
  public double[] categorize(String text) {
    return categorize(Chars.split(text));
  }

  @Override
  public String getBestCategory(double[] probabilities) {
    return classifier.getBestOutcome(probabilities);
  }

  @Override
  public int getIndex(String category) {
    return classifier.getIndex(category);
  }

  @Override
  public String getCategory(int index) {
    return classifier.getOutcome(index);
  }

  @Override
  public int getNumberOfCategories() {
    return classifier.getNumOutcomes();
  }

  @Override
  public String getAllResults(double[] probabilities) {
    return classifier.getAllOutcomes(probabilities);
  }

  public static DoccatModel train(
      String language,
      ObjectStream<DocumentSample> samples,
      TrainingParameters parameters,
      DoccatFactory given)
      throws IOException {
    DoccatFactory factory = given.suitedTo(parameters);
    FeatureGenerator[] generators = factory.getFeatureGenerators();
    Training.Result trained =
        Training.ofEvents(
            samples,
            parameters,
            (sample, events) -> {
              CompiledGenerator.writeAll(
                  generators, events.features(), sample.getText(), sample.getExtraInformation());
              events.add(sample.getCategory());
            });
    return new DoccatModel(language, trained, factory);
  }
}
