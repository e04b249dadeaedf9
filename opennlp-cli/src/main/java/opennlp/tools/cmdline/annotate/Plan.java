package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import org.apache.uima.UIMAException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;

/** What a run annotates: layers of the suite, or a pipeline of the user's. */
sealed interface Plan extends AutoCloseable permits LayerPlan, OwnPlan {
  String language();

  /** Returns the resource manager through which all engines of the run share their models. */
  ResourceManager resources() throws IOException, UIMAException;

  /** Describes one engine. UIMA changes a description as it starts, so each call makes its own. */
  ResourceSpecifier engine() throws IOException, UIMAException;

  /** Returns how many characters of ordinary text fit into a heap beside the models. */
  int maxChars(long heapBytes);

  @Override
  default void close() {}

  static int maxChars(long heapBytes, int models, boolean trees) {
    long bytesPerModel = 25 << 20;
    long free = Math.max(heapBytes / 8, heapBytes - models * bytesPerModel);
    // What a character takes as annotations and output, with a margin.
    int bytesPerChar = trees ? 600 : 200;
    return (int) Math.min(Integer.MAX_VALUE, free / bytesPerChar);
  }
}
