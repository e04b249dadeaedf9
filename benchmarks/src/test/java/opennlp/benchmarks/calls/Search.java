package opennlp.benchmarks.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.model.BaseModel;

/** The beam search on one sentence, steered so that it shows its ties. */
record Search(
    BaseModel model,
    SequenceClassificationModel<String> decoder,
    BeamSearchContextGenerator<String> features,
    SequenceValidator<String> validator,
    String[] words,
    Object[] context) {

  /** Scores outcomes of our choice, by a validator that allows no others. */
  Sequence along(List<?> outcomes) {
    return decoder.bestSequence(
        words,
        context,
        features,
        (i, input, before, outcome) ->
            outcome.equals(outcomes.get(i)) && validator.validSequence(i, input, before, outcome));
  }

  /**
   * Returns, as labels, the lengths at which the beam drops a hypothesis as good as one it keeps.
   */
  List<Result> tiedCuts() {
    int width =
        Integer.parseInt(Objects.requireNonNullElse(model.getManifestProperty("BeamSize"), "3"));
    List<Integer> lengths = new ArrayList<>();
    for (int length = 1; length < words.length; length++) {
      // The search stops early, but its features still see the whole sentence.
      Sequence[] pool =
          decoder.bestSequences(
              width + 1,
              Arrays.copyOf(words, length),
              context,
              (i, start, before, more) -> features.getContext(i, words, before, more),
              validator);
      if (pool.length > width
          && pool[width - 1].getScore() - pool[width].getScore() <= Result.TOLERANCE) {
        lengths.add(length);
      }
    }
    return Result.only(lengths);
  }
}
