package opennlp.tools.util;

import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The elements of a collection, in its order. */
public final class CollectionObjectStream<E> implements ObjectStream<E> {
  private final Collection<E> collection;
  private Iterator<E> rest;

  public CollectionObjectStream(Collection<E> collection) {
    this.collection = collection;
    this.rest = collection.iterator();
  }

  @Override
  public @Nullable E read() {
    return rest.hasNext() ? rest.next() : null;
  }

  @Override
  public void reset() {
    rest = collection.iterator();
  }

  @Override
  public void close() {}
}
