package opennlp.tools.coref;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A document with its chains. Chains and their mentions are put in the order of the text, and a
 * chain of fewer than two mentions is left out.
 *
 * @param sentences the document
 * @param chains the mentions of each thing
 */
public record CorefSample(List<CorefSentence> sentences, List<List<Mention>> chains) {
  /**
   * Throws an {@link IllegalArgumentException} if a mention is outside the text, or given twice.
   */
  public CorefSample {
    sentences = List.copyOf(sentences);
    Set<Mention> seen = new HashSet<>();
    for (List<Mention> chain : chains) {
      for (Mention mention : chain) {
        if (mention.sentence() >= sentences.size()
            || mention.end() > sentences.get(mention.sentence()).tokens().size()) {
          throw new IllegalArgumentException(mention + " is outside the document or its sentence.");
        }
        if (!seen.add(mention)) {
          throw new IllegalArgumentException(
              mention + " is given twice. Put it in one chain, once.");
        }
      }
    }
    chains =
        chains.stream()
            .filter(chain -> chain.size() > 1)
            .map(chain -> chain.stream().sorted().toList())
            .sorted(Comparator.comparing(chain -> chain.get(0)))
            .toList();
  }

  /**
   * A line for each chain, as in {@code 1:1 Ada Byron | 2:4 her}: sentence and token count from 1.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (List<Mention> chain : chains) {
      StringJoiner line = new StringJoiner(" | ", "", "\n");
      for (Mention mention : chain) {
        line.add(
            (mention.sentence() + 1) + ":" + (mention.start() + 1) + " " + mention.text(sentences));
      }
      text.append(line);
    }
    return text.toString();
  }
}
