package opennlp.benchmarks.compare;

import java.io.Serializable;
import java.util.List;
import opennlp.benchmarks.side.Side;

/**
 * A use of the API, written as a lambda in the package {@code calls}. It is serializable so that it
 * can be carried into the peer's class loader, where the same bytecode links against the peer.
 *
 * @param <I> the input
 */
@FunctionalInterface
public interface Call<I> extends Serializable {

  /** Loads what the call needs; the result then serves every input. */
  Opened<I> open() throws Exception;

  /** Opens the call with a side's code. */
  default Opened<I> on(Side side) throws Exception {
    return PeerLoader.carry(this, side).open();
  }

  /** A call that is ready for input. */
  @FunctionalInterface
  interface Opened<I> {
    /** Returns the one result, or the results of a ranking call, best first. */
    List<Result> apply(I input) throws Exception;
  }
}
