package opennlp.fuzz;

import java.io.IOException;
import opennlp.tools.util.InvalidFormatException;

/**
 * One way into the engine for bytes that nobody has checked.
 *
 * @param seed an input that it accepts
 * @param refusal the exception that it documents for bad input
 */
record Reader(String name, byte[] seed, Class<? extends Exception> refusal, Action action) {
  interface Action {
    void read(byte[] input) throws IOException;
  }

  Reader(String name, byte[] seed, Action action) {
    this(name, seed, InvalidFormatException.class, action);
  }

  /** Whether the input is read or refused. Whatever else happens is a fault, and is thrown. */
  boolean accepts(byte[] input) throws IOException {
    try {
      action.read(input);
      return true;
    } catch (IOException | RuntimeException e) {
      // A subclass, such as NumberFormatException, has only slipped through.
      if (e.getClass() != refusal) {
        throw e;
      }
      return false;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
