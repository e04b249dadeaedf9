package opennlp.benchmarks.calls;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a name finder is trained.
 *
 * @param descriptor feature XML; null for the default features
 * @param resources the files that it names; see {@link FeatureCalls#load}
 * @param tagsAsContext whether each token has its tag as additional context
 */
public record NameSetup(
    @Nullable String descriptor,
    Map<String, byte[]> resources,
    boolean bilou,
    boolean tagsAsContext)
    implements Serializable {
  public static final NameSetup BIO = new NameSetup(null, Map.of(), false, false);
  public static final NameSetup BILOU = new NameSetup(null, Map.of(), true, false);
}
