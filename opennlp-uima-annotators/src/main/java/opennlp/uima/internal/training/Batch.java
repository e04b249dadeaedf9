package opennlp.uima.internal.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.text.Chars;
import opennlp.uima.internal.TokenSequence;

/** The samples of one document. They count only once the whole document has been read. */
public final class Batch<S> {
  final List<S> samples = new ArrayList<>();
  final Map<String, Omission> omissions = new LinkedHashMap<>();

  /** How often something could not be used, and its first instance. */
  record Omission(long count, String example) {
    Omission plus(Omission later) {
      return new Omission(count + later.count, example);
    }
  }

  public void add(S sample) {
    samples.add(sample);
  }

  /** Notes for the user what was not used, in words such as "sentences without tags". */
  public void leaveOut(String what, String example) {
    omissions.merge(what, new Omission(1, Chars.quote(example)), Omission::plus);
  }

  public void leaveOut(String what, TokenSequence example) {
    leaveOut(what, String.join(" ", example.words()));
  }
}
