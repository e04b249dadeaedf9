package opennlp.tools.postag;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import opennlp.engine.decode.BeamSearch;
import opennlp.engine.decode.ContextLattice;
import opennlp.engine.decode.Greedy;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.LabelFilter;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.decode.Lattice;
import opennlp.engine.linear.Link;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/** Tags tokens with a trained model. Threads may share a tagger. */
public class POSTaggerME implements POSTagger {
  public static final int DEFAULT_BEAM_SIZE = 3;

  private final POSModel model;
  private final BiFunction<String[], Object @Nullable [], Lattice> scorer;
  private final SequenceValidator<String> validator;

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
    scorer = model.newScorer();
    validator = model.getFactory().getSequenceValidator();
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
    Lattice lattice = scorer.apply(sentence, additionalContext);
    // With cache="true" the features of a position ignore history, so the best path is the greedy
    // one.
    if (lattice.memory() == 0 && validator instanceof TagDictionaryValidator) {
      String[] copy = sentence.clone();
      last.set(() -> best(copy).probabilities());
      return report(Greedy.labels(lattice, filter(sentence)));
    }
    Hypothesis best = BeamSearch.best(lattice, filter(sentence), model.beamSize);
    last.set(best::probabilities);
    return report(best);
  }

  /** Up to {@code count} tag sequences, best first. */
  public String[][] tag(int count, String[] sentence) {
    return top(count, sentence, null).stream().map(this::report).toArray(String[][]::new);
  }

  /** The tags of {@link #tag(String[])} together with their probabilities. */
  public Sequence tagWithProbs(String[] sentence) {
    Hypothesis best = best(sentence);
    return best.toSequence(report(best));
  }

  @Override
  public Sequence[] topKSequences(String[] sentence) {
    return topKSequences(sentence, null);
  }

  @Override
  public Sequence[] topKSequences(String[] sentence, Object @Nullable [] additionalContext) {
    return Hypothesis.toSequences(
        top(model.beamSize, sentence, additionalContext), model.classifier);
  }

  /** The probability of each tag of this tagger's latest {@code tag} call, on whichever thread. */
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

  private Hypothesis best(String[] sentence) {
    return BeamSearch.best(scorer.apply(sentence, null), filter(sentence), model.beamSize);
  }

  private List<Hypothesis> top(int count, String[] sentence, Object @Nullable [] context) {
    return BeamSearch.top(
        scorer.apply(sentence, context),
        filter(sentence),
        model.beamSize,
        count,
        Double.NEGATIVE_INFINITY);
  }

  private LabelFilter filter(String[] sentence) {
    return validator instanceof TagDictionaryValidator ours
        ? ours.filter(model.classifier, sentence)
        : ContextLattice.filter(model.classifier, validator, sentence);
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
