package opennlp.benchmarks.training;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.speed.Reading;
import opennlp.benchmarks.workload.Workload;

/** One JVM's job: to train and save a model, or to print the test score of one. */
public final class TrainingRun {
  private TrainingRun() {}

  /**
   * Takes the corpora folder, a dataset and a model file; to train, also an algorithm and copies.
   */
  public static void main(String[] args) throws IOException {
    Corpora corpora = new Corpora(Path.of(args[0]));
    Dataset dataset = Dataset.valueOf(args[1]);
    Path model = Path.of(args[2]);
    if (args.length > 3) {
      dataset.train(corpora, args[3], Integer.parseInt(args[4])).serialize(model);
    } else {
      System.out.println(new Reading(dataset.score(corpora, Workload.open(model)), 0).format());
    }
  }
}
