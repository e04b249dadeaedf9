package opennlp.tools.lemmatizer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.engine.decode.BeamSearch;
import opennlp.engine.decode.ContextLattice;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.LabelFilter;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.decode.Lattice;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.engine.text.PerToken;
import opennlp.engine.train.Example;
import opennlp.engine.train.SequenceTask;
import opennlp.engine.train.Settings;
import opennlp.engine.train.Training;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.TrainingParameters;

/**
 * Finds lemmas by predicting the edit script that turns each word into its lemma. They are in lower
 * case, unless the model has the {@link RichLemmatizerFactory}. Threads may share a lemmatizer.
 */
public class LemmatizerME implements Lemmatizer, Probabilistic {
  /** The most alternatives that {@link #lemmatize(List, List)} returns. */
  public static final int LEMMA_NUMBER = 29;

  public static final int DEFAULT_BEAM_SIZE = 3;

  private final LemmatizerModel model;
  private final LemmatizerContextGenerator generator;
  private final SequenceValidator<String> validator;
  private final LastProbabilities last = new LastProbabilities();

  public LemmatizerME(LemmatizerModel model) {
    this.model = model;
    generator = model.getFactory().getContextGenerator();
    validator = model.getFactory().getSequenceValidator();
  }

  @Override
  public String[] lemmatize(String[] tokens, String[] tags) {
    return decodeLemmas(tokens, predictSES(tokens, tags));
  }

  /** Alternatives for the whole sentence, best first. */
  @Override
  public List<List<String>> lemmatize(List<String> tokens, List<String> tags) {
    String[][] sentences =
        predictLemmas(LEMMA_NUMBER, tokens.toArray(new String[0]), tags.toArray(new String[0]));
    return Stream.of(sentences)
        .map(Arrays::asList)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The lemmas of {@link #lemmatize(String[], String[])} together with their probabilities. */
  public Sequence lemmatizeWithProbs(String[] tokens, String[] tags) {
    Hypothesis best = best(tokens, tags);
    return best.toSequence(decodeLemmas(tokens, best.names(model.classifier.labels())));
  }

  /** The edit script of each token. */
  public String[] predictSES(String[] tokens, String[] tags) {
    Hypothesis best = best(tokens, tags);
    last.set(best::probabilities);
    return best.names(model.classifier.labels());
  }

  /** Up to {@code count} sequences of lemmas, best first. */
  public String[][] predictLemmas(int count, String[] tokens, String[] tags) {
    return top(count, tokens, tags, Double.NEGATIVE_INFINITY).stream()
        .map(found -> decodeLemmas(tokens, found.names(model.classifier.labels())))
        .toArray(String[][]::new);
  }

  /** The three likeliest sequences of edit scripts. */
  public Sequence[] topKSequences(String[] tokens, String[] tags) {
    return topKSequences(tokens, tags, Double.NEGATIVE_INFINITY);
  }

  /** Those of the three likeliest sequences of edit scripts that score above a minimum. */
  public Sequence[] topKSequences(String[] tokens, String[] tags, double minScore) {
    return Hypothesis.toSequences(
        top(DEFAULT_BEAM_SIZE, tokens, tags, minScore), model.classifier.labels());
  }

  /** The same as {@link #topKSequences(String[], String[])}. */
  public Sequence[] topKLemmaClasses(String[] tokens, String[] tags) {
    return topKSequences(tokens, tags);
  }

  /** The same as {@link #topKSequences(String[], String[], double)}. */
  public Sequence[] topKLemmaClasses(String[] tokens, String[] tags, double minScore) {
    return topKSequences(tokens, tags, minScore);
  }

  /** The probability of each lemma of this lemmatizer's latest call, on whichever thread. */
  @Override
  public double[] probs() {
    return last.get();
  }

  /** Copies {@link #probs()} to the start of an array. */
  public void probs(double[] target) {
    last.copyTo(target);
  }

  /** Applies an edit script to each token. */
  public static String[] decodeLemmas(String[] tokens, String[] scripts) {
    PerToken.require(tokens.length, scripts.length, "edit script");
    String[] lemmas = new String[tokens.length];
    for (int i = 0; i < lemmas.length; i++) {
      lemmas[i] = EditScript.decode(tokens[i], scripts[i]);
    }
    return lemmas;
  }

  /** The edit script that turns each token into its lemma. */
  public static String[] encodeLemmas(String[] tokens, String[] lemmas) {
    PerToken.require(tokens.length, lemmas.length, "lemma");
    String[] scripts = new String[tokens.length];
    Arrays.setAll(scripts, i -> EditScript.encode(tokens[i], lemmas[i]));
    return scripts;
  }

  public static LemmatizerModel train(
      String language,
      ObjectStream<LemmaSample> samples,
      TrainingParameters parameters,
      LemmatizerFactory given)
      throws IOException {
    boolean plain = given.getClass() == LemmatizerFactory.class;
    LemmatizerFactory factory =
        plain && Settings.asksForCrf(parameters) ? new RichLemmatizerFactory() : given;
    if (factory instanceof RichLemmatizerFactory) {
      return new LemmatizerModel(
          language, Training.ofEvents(samples, parameters, RichLemmas::writeEvents), factory);
    }
    if (Settings.asksForCrf(parameters)) {
      throw new IllegalArgumentException(
          "CRF trains lemmas only with the RichLemmatizerFactory. Use that, or MAXENT_QN or PERCEPTRON.");
    }
    LemmatizerContextGenerator generator = factory.getContextGenerator();
    List<Template> templates =
        Templates.of(
            generator,
            (sentence, index, scripts) ->
                generator.getContext(index, sentence.tokens(), sentence.tags(), scripts));
    SequenceTask task =
        new SequenceTask(
            templates,
            Constraint.of(factory.getSequenceValidator(), Sentence::tokens),
            DEFAULT_BEAM_SIZE,
            false);
    Training.Result trained =
        Training.ofSequences(
            samples,
            parameters,
            task,
            sample ->
                new Example(
                    sample.getTokens(),
                    sample.getTags(),
                    null,
                    encodeLemmas(sample.getTokens(), sample.getLemmas()),
                    false));
    return new LemmatizerModel(language, trained, factory);
  }

  private Hypothesis best(String[] tokens, String[] tags) {
    return BeamSearch.best(lattice(tokens, tags), filter(tokens), model.beamSize);
  }

  private List<Hypothesis> top(int count, String[] tokens, String[] tags, double minScore) {
    return BeamSearch.top(lattice(tokens, tags), filter(tokens), model.beamSize, count, minScore);
  }

  private Lattice lattice(String[] tokens, String[] tags) {
    PerToken.require(tokens.length, tags.length, "tag");
    return generator instanceof LemmaFeatures || model.scorer instanceof RichLemmas
        ? new LemmaLattice(model, tokens, tags)
        : new ContextLattice<>(model.classifier, generator, tokens, new Object[] {tags});
  }

  private LabelFilter filter(String[] tokens) {
    return validator.equals(LemmatizerFactory.ANY_SCRIPT)
        ? LabelFilter.ANY
        : ContextLattice.filter(model.classifier.labels(), validator, tokens);
  }
}
