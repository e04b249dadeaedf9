package opennlp.engine.decode;

/** Says which labels may follow a history. */
public interface LabelFilter {
  LabelFilter ANY = (history, label) -> true;

  boolean allows(Hypothesis history, int label);
}
