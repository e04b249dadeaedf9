package opennlp.engine.train;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.Ranker;
import opennlp.tools.util.InsufficientTrainingDataException;

/**
 * Takes the training data of a ranker: choices, each among candidates that have features and a
 * cost. A right candidate costs 0, and a choice may have several.
 */
public final class RankingData {
  final EventCollector candidates = new EventCollector();

  /** The bits of each candidate's cost, as a float. */
  final IntList costs = new IntList();

  /** For each choice, the number of the candidates up to and including its own. */
  final IntList ends = new IntList();

  private int rightInChoice;
  private boolean anyWrong;

  RankingData() {}

  /** Where the features of the next candidate go. It needs at least one. */
  public FeatureBuffer features() {
    return candidates.features();
  }

  /** Makes a candidate of the features that were written. */
  public void addCandidate(float cost) {
    if (features().size() == 0 || !(cost >= 0)) {
      throw new IllegalArgumentException("A candidate needs a feature, and a cost of 0 or more.");
    }
    candidates.add(cost == 0 ? Ranker.RIGHT : Ranker.WRONG);
    costs.add(Float.floatToIntBits(cost));
    rightInChoice += cost == 0 ? 1 : 0;
    anyWrong |= cost > 0;
  }

  /** Makes a choice of the candidates that were added since the last one. */
  public void endChoice() {
    if (rightInChoice == 0) {
      throw new IllegalArgumentException("A choice needs a candidate that costs 0.");
    }
    ends.add(costs.size);
    rightInChoice = 0;
  }

  float cost(int candidate) {
    return Float.intBitsToFloat(costs.values[candidate]);
  }

  int start(int choice) {
    return choice == 0 ? 0 : ends.values[choice - 1];
  }

  /** The candidates as events, one each: a cutoff here would drop some, and shift the rest. */
  Events finish() throws InsufficientTrainingDataException {
    if (!anyWrong) {
      throw new InsufficientTrainingDataException(
          "The training data has nothing to choose between. Add more of it.");
    }
    return candidates.finish(0, false);
  }
}
