package opennlp.tools.postag;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.engine.container.Manifest;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.linear.Link;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Labeller;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.text.Chars;
import opennlp.engine.train.Example;
import opennlp.engine.train.SequenceTask;
import opennlp.engine.train.Training;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Tags tokens with a trained model. Threads may share a tagger. */
public class POSTaggerME implements POSTagger, Probabilistic {
  public static final int DEFAULT_BEAM_SIZE = 3;

  private final POSModel model;
  private final Labeller labeller;

  /** What to report, by label id. */
  private final String[] tags;

  private final LastProbabilities last = new LastProbabilities();

  /** A tagger with the official model of a language: see {@link OfficialModels}. */
  public POSTaggerME(String language) throws IOException {
    this(language, POSTagFormat.CUSTOM);
  }

  public POSTaggerME(String language, POSTagFormat format) throws IOException {
    this(OfficialModels.load(POSModel.class, language), format);
  }

  /** A tagger that reports the model's own tags. */
  public POSTaggerME(POSModel model) {
    this(model, POSTagFormat.CUSTOM);
  }

  /** A tagger that translates tags, in all results but those of {@link #topKSequences}. */
  public POSTaggerME(POSModel model, POSTagFormat format) {
    this.model = model;
    labeller = model.labellers.get();
    tags = TagMapping.of(model.getPosSequenceModel().getOutcomes(), format);
  }

  /** The model's own tags. */
  public String[] getAllPosTags() {
    return model.getPosSequenceModel().getOutcomes();
  }

  @Override
  public String[] tag(String[] sentence) {
    return tag(sentence, null);
  }

  @Override
  public String[] tag(String[] sentence, Object @Nullable [] additionalContext) {
    if (labeller.isGreedy()) {
      String[] copy = sentence.clone();
      last.set(() -> labeller.best(new Sentence(copy)).probabilities());
      return report(labeller.greedy(new Sentence(sentence)));
    }
    Hypothesis best = labeller.best(new Sentence(sentence, null, additionalContext, null));
    last.set(best::probabilities);
    return report(best);
  }

  /** Up to {@code count} tag sequences, best first. */
  public String[][] tag(int count, String[] sentence) {
    return top(count, sentence, null).stream().map(this::report).toArray(String[][]::new);
  }

  /** The tags of {@link #tag(String[])} together with their probabilities. */
  public Sequence tagWithProbs(String[] sentence) {
    Hypothesis best = labeller.best(new Sentence(sentence));
    return best.toSequence(report(best));
  }

  @Override
  public Sequence[] topKSequences(String[] sentence) {
    return topKSequences(sentence, null);
  }

  @Override
  public Sequence[] topKSequences(String[] sentence, Object @Nullable [] additionalContext) {
    return Hypothesis.toSequences(
        top(model.beamSize, sentence, additionalContext), labeller.labels());
  }

  /** The probability of each tag of this tagger's latest {@code tag} call, on whichever thread. */
  @Override
  public double[] probs() {
    return last.get();
  }

  /** Copies {@link #probs()} to the start of an array. */
  public void probs(double[] target) {
    last.copyTo(target);
  }

  /** All tags for the word at an index, likeliest first, given the tags before it. */
  public String[] getOrderedTags(List<String> words, List<String> previousTags, int index) {
    return getOrderedTags(words, previousTags, index, null);
  }

  /** The same, with their probabilities written to {@code probs} unless that is null. */
  public String[] getOrderedTags(
      List<String> words, List<String> previousTags, int index, double @Nullable [] probs) {
    String[] features =
        model
            .getFactory()
            .getPOSContextGenerator(model.beamSize)
            .getContext(
                index, words.toArray(new String[0]), previousTags.toArray(new String[0]), null);
    double[] probabilities = model.classifier.eval(features);
    int[] order = Link.descending(probabilities);
    String[] ordered = new String[order.length];
    for (int i = 0; i < order.length; i++) {
      ordered[i] = tags[order[i]];
      if (probs != null) {
        probs[i] = probabilities[order[i]];
      }
    }
    return ordered;
  }

  /** Trains a model. Every tag of the factory's dictionary must occur in the samples. */
  public static POSModel train(
      String language,
      ObjectStream<POSSample> samples,
      TrainingParameters parameters,
      POSTaggerFactory given)
      throws IOException {
    POSTaggerFactory factory = given.suitedTo(parameters);
    int beamSize = parameters.getIntParameter(Manifest.BEAM_SIZE, DEFAULT_BEAM_SIZE);
    List<Template> templates = FeatureDescriptor.checked(() -> factory.templates(beamSize));
    if (factory.isOfOldModel()) {
      throw new IllegalArgumentException(
          "This factory belongs to a model from before 1.8, whose features new models cannot have. Use a new factory.");
    }
    Training.Result trained =
        Training.ofSequences(
            samples,
            parameters,
            new SequenceTask(templates, factory.constraint(), beamSize, false),
            sample ->
                new Example(
                    sample.getSentence(),
                    null,
                    sample.getAddictionalContext(),
                    sample.getTags(),
                    false));
    if (factory.getTagDictionary() instanceof POSDictionary dictionary) {
      dictionary.requireTagsAmong(trained.classifier().labels());
    }
    return new POSModel(language, trained, factory);
  }

  /**
   * Lists each word without a digit with the tags that it has at least {@code cutoff} times, beside
   * those that are listed already.
   */
  public static void populatePOSDictionary(
      ObjectStream<POSSample> samples, MutableTagDictionary dictionary, int cutoff)
      throws IOException {
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (POSSample sample = samples.read(); sample != null; sample = samples.read()) {
      String[] words = sample.getSentence();
      String[] tags = sample.getTags();
      for (int i = 0; i < words.length; i++) {
        if (words[i].chars().noneMatch(Character::isDigit)) {
          counts
              .computeIfAbsent(
                  dictionary.isCaseSensitive() ? words[i] : Chars.lower(words[i]),
                  word -> new LinkedHashMap<>())
              .merge(tags[i], 1, Integer::sum);
        }
      }
    }
    counts.forEach(
        (word, byTag) -> {
          byTag.values().removeIf(count -> count < cutoff);
          Set<String> tags =
              new LinkedHashSet<>(
                  List.of(Objects.requireNonNullElse(dictionary.getTags(word), new String[0])));
          if (tags.addAll(byTag.keySet())) {
            dictionary.put(word, tags.toArray(new String[0]));
          }
        });
  }

  private List<Hypothesis> top(int count, String[] sentence, Object @Nullable [] context) {
    return labeller.top(
        new Sentence(sentence, null, context, null), count, Double.NEGATIVE_INFINITY);
  }

  private String[] report(Hypothesis found) {
    int[] labels = found.labels();
    String[] reported = new String[labels.length];
    for (int i = 0; i < labels.length; i++) {
      reported[i] = tags[labels[i]];
    }
    return reported;
  }
}
