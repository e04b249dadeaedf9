package opennlp.benchmarks.differential;

import java.util.List;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.training.Component;
import opennlp.benchmarks.training.Labelled;

/**
 * Samples for every task.
 *
 * @param languages lines of a code, a tab and a text
 */
record Material(
    List<Sentence> sentences,
    List<String> languages,
    List<Labelled> chunks,
    List<Labelled> names,
    List<Labelled> categories) {

  /** What toy models are trained on. */
  static Material toy() {
    return new Material(
        ToyCorpus.sentences(0),
        OwnText.languageSamples().lines().toList(),
        ToyModels.samples(Component.CHUNKS),
        ToyModels.samples(Component.NAMES),
        ToyModels.samples(Component.CATEGORIES));
  }

  /** What they are then given. */
  static Material unseen() {
    List<Labelled> labelled = Inputs.labelled();
    return new Material(
        Inputs.few(),
        Inputs.texts("de").stream().map(text -> "und\t" + text).toList(),
        labelled,
        labelled,
        labelled);
  }
}
