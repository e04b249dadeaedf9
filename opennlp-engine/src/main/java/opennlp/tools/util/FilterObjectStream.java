package opennlp.tools.util;

import static java.util.Objects.requireNonNull;

import java.io.IOException;

/** A stream that makes its objects from those of another, which it also resets and closes. */
public abstract class FilterObjectStream<S, T> implements ObjectStream<T> {
  protected final ObjectStream<S> samples;

  protected FilterObjectStream(ObjectStream<S> samples) {
    this.samples = requireNonNull(samples, "samples");
  }

  @Override
  public void reset() throws IOException {
    samples.reset();
  }

  @Override
  public void close() throws IOException {
    samples.close();
  }
}
