package opennlp.tools.coref;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.linear.Ranker;
import opennlp.engine.train.Ranking;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/**
 * Resolves coreference with a trained ranker, in time that is linear in the document's length. No
 * two of the mentions that it returns cross. Any number of threads may share one.
 */
public final class CorefME implements Coreferencer {
  private final CorefModel model;

  public CorefME(CorefModel model) {
    this.model = requireNonNull(model, "model");
  }

  /**
   * Trains a model, the same one each time. It reads each sample once, and leaves the stream open.
   * A document that has trees or chunks is also learnt without them, so that the model serves any
   * input.
   *
   * @param parameters {@code Iterations} and {@code Cutoff} apply; leave them out for the defaults
   */
  public static CorefModel train(
      String language, ObjectStream<CorefSample> samples, TrainingParameters parameters)
      throws IOException {
    Ranking.check(parameters);
    List<CorefSample> documents = new ArrayList<>();
    for (CorefSample sample = samples.read(); sample != null; sample = samples.read()) {
      documents.add(sample);
    }
    if (documents.stream().allMatch(sample -> sample.chains().isEmpty())) {
      throw new InsufficientTrainingDataException(
          "The training data has no chain of two or more mentions. In CoNLL-U, mark them with Entity= in the last column.");
    }
    return new CorefModel(
        language,
        Ranking.train(new CollectionObjectStream<>(documents), parameters, Lessons::write));
  }

  @Override
  public List<List<Mention>> resolve(List<CorefSentence> document) {
    return resolveWithProbs(document).chains();
  }

  /**
   * The chains of a document.
   *
   * @param probabilities for each mention, that of joining its chain; for the first, of starting
   *     one
   */
  public record Resolution(List<List<Mention>> chains, Map<Mention, Double> probabilities) {}

  /** The chains of {@link #resolve} together with their probabilities. */
  public Resolution resolveWithProbs(List<CorefSentence> document) {
    Ranker ranker = new Ranker(model.ranking);
    Discourse discourse = new Discourse(document);
    Linking.link(discourse, ranker);
    Map<Mention, Double> probabilities = new HashMap<>();
    List<List<Mention>> chains = Extents.chains(discourse, ranker, probabilities);
    return new Resolution(
        new CorefSample(document, chains).chains(), Collections.unmodifiableMap(probabilities));
  }
}
