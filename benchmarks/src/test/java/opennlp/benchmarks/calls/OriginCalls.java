package opennlp.benchmarks.calls;

import java.util.List;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.tools.util.Span;

/** A call whose answer differs between the sides, to test the comparison itself. */
public final class OriginCalls {
  private OriginCalls() {}

  /** The jar or folder that the API comes from. */
  public static Call<String> origin() {
    return () -> input -> Result.only(List.of(BuildFolder.origin(Span.class).toString()));
  }
}
