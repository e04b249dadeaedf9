package opennlp.tools.util.featuregen;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/** Brown clusters: for each word, its path of bits in the tree of clusters. */
public final class BrownCluster extends ClusterTable {
  /** A word must be more frequent than this for its cluster to be trusted. */
  private static final int RARE = 5;

  private static final int[] PREFIX_LENGTHS = {4, 6, 10, 20};

  /** Stores Brown clusters in a model. Manifests name this class. */
  public static final class BrownClusterSerializer implements ArtifactSerializer<BrownCluster> {
    public BrownClusterSerializer() {}

    @Override
    public BrownCluster create(InputStream in) throws IOException {
      return new BrownCluster(in);
    }

    @Override
    public void serialize(BrownCluster clusters, OutputStream out) throws IOException {
      clusters.serialize(out);
    }
  }

  /** Reads lines of path, word and count, or of word and path, with tabs between them. */
  public BrownCluster(InputStream in) throws IOException {
    super(
        in,
        '\t',
        "Brown clusters",
        "path, word and count with tabs between them",
        BrownCluster::entryOf);
  }

  private static Map.@Nullable Entry<String, String> entryOf(String[] fields) {
    if (fields.length == 2) {
      return Map.entry(fields[0], fields[1]);
    }
    return Long.parseLong(fields[2]) > RARE ? Map.entry(fields[1], fields[0]) : null;
  }

  /** The word's clusters from coarse to fine: prefixes of its path. */
  List<String> prefixesOf(String word) {
    String path = lookupToken(word);
    List<String> prefixes = new ArrayList<>();
    for (int i = 0;
        path != null
            && i < PREFIX_LENGTHS.length
            && (i == 0 || path.length() > PREFIX_LENGTHS[i - 1]);
        i++) {
      prefixes.add(path.substring(0, Math.min(path.length(), PREFIX_LENGTHS[i])));
    }
    return prefixes;
  }

  @Override
  public Class<?> getArtifactSerializerClass() {
    return BrownClusterSerializer.class;
  }
}
