package opennlp.engine.template;

import java.util.List;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** The labels of whichever hypothesis a search is extending. */
public final class PathHistory implements History {
  private final List<String> names;
  private final Part[] parts;
  private Hypothesis current = Hypothesis.EMPTY;

  /** Takes the names of the labels by id, plain and hashed. */
  public PathHistory(List<String> names, Part[] parts) {
    this.names = names;
    this.parts = parts;
  }

  public void moveTo(Hypothesis hypothesis) {
    current = hypothesis;
  }

  @Override
  public @Nullable Part label(int position) {
    if (position < 0 || position >= current.length()) {
      return null;
    }
    Hypothesis at = current;
    while (at.length() > position + 1) {
      at = at.parent();
    }
    return parts[at.label()];
  }

  @Override
  public String[] names() {
    return current.names(names);
  }
}
