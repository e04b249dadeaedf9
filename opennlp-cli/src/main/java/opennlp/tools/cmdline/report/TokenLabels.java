package opennlp.tools.cmdline.report;

import java.util.List;

/** The tokens of a sample, and the label of each that a task is scored by. */
public record TokenLabels(List<String> tokens, List<String> labels) {
  public static final TokenLabels NONE = new TokenLabels(List.of(), List.of());

  public static TokenLabels of(String[] tokens, String[] labels) {
    return new TokenLabels(List.of(tokens), List.of(labels));
  }
}
