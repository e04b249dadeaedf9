package opennlp.engine.template;

import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** The labels that are decided so far, as templates read them. */
public interface History {
  /** The label of a position; null before the sentence and where none is decided. */
  @Nullable Part label(int position);

  /** The labels for a user's generator. */
  String @Nullable [] names();

  /** A history of given names, such as a sample's. */
  static History of(String @Nullable [] names) {
    return new History() {
      @Override
      public @Nullable Part label(int position) {
        return names == null || position < 0 || position >= names.length
            ? null
            : new Part(names[position]);
      }

      @Override
      public String @Nullable [] names() {
        return names;
      }
    };
  }
}
