package opennlp.tools.namefind;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.template.Document;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Labeller;
import opennlp.engine.template.Sentence;
import opennlp.engine.train.Example;
import opennlp.engine.train.SequenceTask;
import opennlp.engine.train.Settings;
import opennlp.engine.train.Training;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.ml.perceptron.PerceptronTrainer;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/**
 * Finds names with a trained model. A finder remembers the sentences of its document, so it serves
 * one document at a time. Creating one is cheap; threads share the model.
 */
public class NameFinderME implements TokenNameFinder, Probabilistic {
  public static final int DEFAULT_BEAM_SIZE = 3;
  public static final String START = BioCodec.START;
  public static final String CONTINUE = BioCodec.CONTINUE;
  public static final String OTHER = BioCodec.OTHER;

  private final Labeller labeller;
  private final SequenceCodec<String> codec;
  private final Document document;
  private Hypothesis last = Hypothesis.EMPTY;

  public NameFinderME(TokenNameFinderModel model) {
    labeller = model.labellers.get();
    codec = model.getSequenceCodec();
    document = labeller.newDocument();
  }

  /** The names of the document's next sentence, each with the mean probability of its tokens. */
  @Override
  public Span[] find(String[] tokens) {
    return find(tokens, null);
  }

  /** Finds names with more strings for each token, which the model must have been trained with. */
  public Span[] find(String[] tokens, String @Nullable [][] additionalContext) {
    last = labeller.best(new Sentence(tokens, null, additionalContext, document));
    String[] outcomes = last.names(labeller.labels());
    document.learn(tokens, outcomes);
    Span[] names = codec.decode(Arrays.asList(outcomes));
    double[] probabilities = names.length == 0 ? new double[0] : probs(names);
    Arrays.setAll(names, i -> new Span(names[i], probabilities[i]));
    return names;
  }

  @Override
  public void clearAdaptiveData() {
    document.clear();
  }

  /** The probability of each token's outcome in the latest sentence. */
  @Override
  public double[] probs() {
    return last.probabilities();
  }

  /** Copies {@link #probs()} to the start of an array. */
  public void probs(double[] target) {
    System.arraycopy(probs(), 0, target, 0, last.length());
  }

  /** The mean of {@link #probs()} over each span. */
  public double[] probs(Span[] spans) {
    double[] byToken = last.probabilities();
    double[] means = new double[spans.length];
    for (int i = 0; i < spans.length; i++) {
      for (int token = spans[i].getStart(); token < spans[i].getEnd(); token++) {
        means[i] += byToken[token];
      }
      means[i] /= spans[i].length();
    }
    return means;
  }

  /**
   * Trains a model. Parameters that are not set default to the perceptron, 300 iterations and a
   * cutoff of 0.
   *
   * @param type replaces the type of every name, unless it is null
   */
  public static TokenNameFinderModel train(
      String language,
      @Nullable String type,
      ObjectStream<NameSample> samples,
      TrainingParameters parameters,
      TokenNameFinderFactory given)
      throws IOException {
    TokenNameFinderFactory factory = given.suitedTo(parameters);
    TrainingParameters filled = new TrainingParameters(parameters);
    filled.putIfAbsent(TrainingParameters.ALGORITHM_PARAM, PerceptronTrainer.PERCEPTRON_VALUE);
    if (!Settings.asksForCrf(filled)) {
      filled.putIfAbsent(TrainingParameters.ITERATIONS_PARAM, 300);
      filled.putIfAbsent(TrainingParameters.CUTOFF_PARAM, 0);
    }
    SequenceCodec<String> codec = factory.createSequenceCodec();
    SequenceTask task =
        new SequenceTask(
            FeatureDescriptor.checked(factory::templates),
            factory.constraint(),
            DEFAULT_BEAM_SIZE,
            true);
    Training.Result trained =
        Training.ofSequences(
            samples,
            filled,
            task,
            sample -> {
              Span[] names = sample.withNameType(type).getNames();
              String[] tokens = sample.getSentence();
              return new Example(
                  tokens,
                  null,
                  sample.getAdditionalContext(),
                  codec.encode(names, tokens.length),
                  sample.isClearAdaptiveDataSet());
            });
    if (!codec.areOutcomesCompatible(trained.classifier().outcomes())) {
      throw new InsufficientTrainingDataException(
          "The outcomes "
              + trained.classifier().labels()
              + " cannot make whole names with "
              + codec.getClass().getSimpleName()
              + ". Add names to the data.");
    }
    return new TokenNameFinderModel(language, trained, factory);
  }

  /** Sorts spans, and drops each that intersects the last one kept. Probabilities play no part. */
  public static Span[] dropOverlappingSpans(Span[] spans) {
    List<Span> kept = new ArrayList<>();
    for (Span span : Stream.of(spans).sorted().toList()) {
      if (kept.isEmpty() || !kept.get(kept.size() - 1).intersects(span)) {
        kept.add(span);
      }
    }
    return kept.toArray(new Span[0]);
  }
}
