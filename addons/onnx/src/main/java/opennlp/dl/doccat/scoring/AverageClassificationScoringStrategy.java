package opennlp.dl.doccat.scoring;

import java.util.Arrays;
import java.util.List;

/** Gives each category its mean probability over the windows. */
public class AverageClassificationScoringStrategy implements ClassificationScoringStrategy {
  @Override
  public double[] score(List<double[]> windows) {
    double[] means = new double[windows.get(0).length];
    Arrays.setAll(means, i -> windows.stream().mapToDouble(w -> w[i]).sum() / windows.size());
    return means;
  }
}
