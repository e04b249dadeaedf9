package opennlp.benchmarks.calls;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;

/** Document categorizing. */
public final class CategoryCalls {
  private CategoryCalls() {}

  /** The categories; the probability of the best, then those of all by index and by name. */
  public static Call<Labelled> categorize(byte[] model) {
    return () -> {
      var categorizer = new DocumentCategorizerME(new DoccatModel(Answers.stream(model)));
      List<String> categories =
          IntStream.range(0, categorizer.getNumberOfCategories())
              .mapToObj(categorizer::getCategory)
              .toList();
      return document -> {
        double[] probabilities = categorizer.categorize(document.words());
        double best =
            probabilities[categorizer.getIndex(categorizer.getBestCategory(probabilities))];
        Map<String, Double> scores = categorizer.scoreMap(document.words());
        DoubleStream byName = categories.stream().mapToDouble(scores::get);
        return Result.only(
            categories,
            Stream.of(DoubleStream.of(best), Arrays.stream(probabilities), byName)
                .flatMapToDouble(part -> part)
                .toArray());
      };
    };
  }
}
