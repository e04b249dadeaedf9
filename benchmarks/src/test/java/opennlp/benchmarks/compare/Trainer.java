package opennlp.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import opennlp.benchmarks.side.Side;

/**
 * A training run, written and carried to the peer like a {@link Call}.
 *
 * @param <S> the sample
 */
@FunctionalInterface
public interface Trainer<S> extends Serializable {

  /** Returns the file of the model. */
  byte[] train(List<S> samples) throws Exception;

  /** Trains with a side's code. */
  default byte[] by(Side side, List<S> samples) throws Exception {
    PrintStream out = System.out;
    // Release 2.1.0 prints every iteration.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try {
      return PeerLoader.carry(this, side).train(samples);
    } finally {
      System.setOut(out);
    }
  }
}
