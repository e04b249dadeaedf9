package opennlp.benchmarks.calls;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.model.BaseModel;

/** The beam search on one sentence, steered so that it shows its ties. */
record Search<T>(
    BaseModel model,
    MaxentModel classifier,
    SequenceClassificationModel<T> decoder,
    BeamSearchContextGenerator<T> features,
    SequenceValidator<T> validator,
    T[] words,
    Object[] context) {

  /** Loads a model; the result makes the search for each input. */
  @FunctionalInterface
  interface Source<I> extends Serializable {
    Function<I, Search<?>> open() throws IOException;
  }

  /** The best sequences. */
  static <I> Call<I> best(Source<I> source, int count) {
    return () -> source.open().andThen(search -> search.best(count))::apply;
  }

  /** The probabilities of given outcomes. */
  static <I> Call<Claim<I>> rescore(Source<I> source) {
    return () -> {
      Function<I, Search<?>> searches = source.open();
      return claim -> {
        // One generator for all: with cache="true" the best result sets the features of the rest.
        Search<?> search = searches.apply(claim.input());
        List<Result> answers = new ArrayList<>();
        for (Result result : claim.results()) {
          Sequence found = search.along(result.labels());
          answers.add(
              Claim.answer(result, found.getOutcomes(), found.getScore(), found.getProbs()));
        }
        return answers;
      };
    };
  }

  /**
   * As labels, the lengths at which the beam drops a hypothesis or outcome as good as one it keeps.
   */
  static <I> Call<I> tiedCuts(Source<I> source) {
    return () -> source.open().andThen(search -> search.tiedCuts())::apply;
  }

  /** Scores outcomes of our choice, by a validator that allows no others. */
  Sequence along(List<?> outcomes) {
    return decoder.bestSequence(
        words,
        context,
        features,
        (i, input, before, outcome) ->
            outcome.equals(outcomes.get(i)) && validator.validSequence(i, input, before, outcome));
  }

  private List<Result> best(int count) {
    return Answers.ranking(decoder.bestSequences(count, words, context, features, validator));
  }

  private List<Result> tiedCuts() {
    int width =
        Integer.parseInt(
            Objects.requireNonNullElse(
                model.getManifestProperty("BeamSize"), model instanceof ChunkerModel ? "10" : "3"));
    List<Integer> lengths = new ArrayList<>();
    Sequence[] parents = pool(1, 0);
    for (int length = 1; length <= words.length; length++) {
      Sequence[] pool = pool(width + 1, length);
      boolean cutAtTie =
          length < words.length
              && pool.length > width
              && pool[width - 1].getScore() - pool[width].getScore() <= Result.TOLERANCE;
      if (cutAtTie
          || Stream.of(parents).limit(width).anyMatch(parent -> choicesTie(parent, width))) {
        lengths.add(length);
      }
      parents = pool;
    }
    return Result.only(lengths);
  }

  /** The search stops early, but its features still see the whole sentence. */
  private Sequence[] pool(int size, int length) {
    return decoder.bestSequences(
        size,
        Arrays.copyOf(words, length),
        context,
        (i, start, before, more) -> features.getContext(i, words, before, more),
        validator);
  }

  /** Whether rounding decides which outcomes are tried after a hypothesis. */
  private boolean choicesTie(Sequence parent, int width) {
    String[] before = parent.getOutcomes().toArray(String[]::new);
    double[] rising = classifier.eval(features.getContext(before.length, words, before, context));
    Arrays.sort(rising);
    int lastTried = rising.length - width;
    return lastTried > 0 && Math.log(rising[lastTried] / rising[lastTried - 1]) <= Result.TOLERANCE;
  }
}
