package opennlp.tools.doccat;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives a document a probability for each category. */
public interface DocumentCategorizer {
  /** The probabilities by category index. Feature generators are given the extra information. */
  double[] categorize(String[] tokens, Map<String, Object> extraInformation);

  /** The probabilities by category index. */
  double[] categorize(String[] tokens);

  String getBestCategory(double[] probabilities);

  /** The index of a category, or -1 if there is none of that name. */
  int getIndex(String category);

  String getCategory(int index);

  int getNumberOfCategories();

  /** Every category with its probability, as text. */
  String getAllResults(double[] probabilities);

  /** The probability of each category. */
  default Map<String, Double> scoreMap(String[] tokens) {
    double[] probabilities = categorize(tokens);
    Map<String, Double> scores = new LinkedHashMap<>();
    for (int i = 0; i < probabilities.length; i++) {
      scores.put(getCategory(i), probabilities[i]);
    }
    return scores;
  }

  /** The categories by their probability, lowest first. */
  default SortedMap<Double, Set<String>> sortedScoreMap(String[] tokens) {
    SortedMap<Double, Set<String>> categories = new TreeMap<>();
    scoreMap(tokens)
        .forEach(
            (category, score) ->
                categories.computeIfAbsent(score, key -> new LinkedHashSet<>()).add(category));
    return categories;
  }
}
