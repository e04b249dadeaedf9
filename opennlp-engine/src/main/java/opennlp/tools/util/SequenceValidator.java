package opennlp.tools.util;

/**
 * Says whether an outcome may follow the outcomes before it.
 *
 * @param <T> the kind of token
 */
public interface SequenceValidator<T> {
  boolean validSequence(int index, T[] inputSequence, String[] outcomesSequence, String outcome);
}
