package opennlp.engine.template;

import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** The labels that are decided so far, as templates read them. */
public interface History {
  /** The label of a position; null before the sentence and where none is decided. */
  @Nullable Part label(int position);

  /** The labels for a user's generator. */
  String[] names();

  /** The label of a position, or a stand-in where there is none. */
  default Part label(int position, Part otherwise) {
    Part label = label(position);
    return label == null ? otherwise : label;
  }

  /** A history of given names, such as a sample's. */
  static History of(String @Nullable [] given) {
    String[] names = given == null ? new String[0] : given;
    return new History() {
      @Override
      public @Nullable Part label(int position) {
        return position < 0 || position >= names.length || names[position] == null
            ? null
            : new Part(names[position]);
      }

      @Override
      public String[] names() {
        return names;
      }
    };
  }
}
