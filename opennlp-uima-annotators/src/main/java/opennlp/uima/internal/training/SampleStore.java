package opennlp.uima.internal.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import opennlp.tools.util.ObjectStream;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UimaContext;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** The samples of a collection. The engines of a pool share one store, and so train one model. */
final class SampleStore<S> {
  private final SampleFormat<S> format;
  private final Map<String, Batch.Omission> omissions = new LinkedHashMap<>();
  private Tape tape = new Tape();
  private long samples;
  private long documents;
  private boolean instructive;
  private boolean spent;

  SampleStore(SampleFormat<S> format) {
    this.format = format;
  }

  /** Returns the store of a place in a pipeline, given the names of the trainer and its model. */
  @SuppressWarnings("unchecked") // A trainer has one kind of samples.
  static <S> SampleStore<S> of(UimaContext context, String name, SampleFormat<S> format)
      throws ResourceInitializationException {
    return (SampleStore<S>) SharedModels.ofPool(context, name, () -> new SampleStore<>(format));
  }

  /** Takes a document's samples, and the test for one that shows the layer to be learnt. */
  synchronized void add(Batch<S> batch, Predicate<S> showsLayer) {
    for (S sample : batch.samples) {
      format.pack().accept(sample, tape);
      instructive = instructive || showsLayer.test(sample);
    }
    batch.omissions.forEach((what, more) -> omissions.merge(what, more, Batch.Omission::plus));
    samples += batch.samples.size();
    documents++;
    spent = false;
  }

  /** Forgets the samples, once they have been used. */
  synchronized void spend() {
    tape = new Tape();
    omissions.clear();
    samples = 0;
    documents = 0;
    instructive = false;
    spent = true;
  }

  /** Whether no document has come since {@link #spend}. */
  synchronized boolean isSpent() {
    return spent;
  }

  synchronized boolean isInstructive() {
    return instructive;
  }

  synchronized long samples() {
    return samples;
  }

  synchronized long documents() {
    return documents;
  }

  /** Returns a sentence for each kind of thing that was left out. */
  synchronized List<String> omissions() {
    List<String> notes = new ArrayList<>();
    omissions.forEach(
        (what, left) ->
            notes.add(
                "Left out " + what + ": " + left.count() + ", such as " + left.example() + "."));
    return notes;
  }

  synchronized ObjectStream<S> stream() {
    Tape source = tape;
    return new ObjectStream<>() {
      private Tape.Cursor cursor = source.new Cursor();

      @Override
      public @Nullable S read() {
        return cursor.hasMore() ? format.unpack().apply(cursor) : null;
      }

      @Override
      public void reset() {
        cursor = source.new Cursor();
      }
    };
  }
}
