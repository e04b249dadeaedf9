package opennlp.tools.util.featuregen;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import opennlp.tools.util.model.ArtifactSerializer;

/** Flat word clusters, as word2vec and Clark's tool write them. */
public final class WordClusterDictionary extends ClusterTable {
  /** Stores word clusters in a model. Manifests name this class. */
  public static final class WordClusterDictionarySerializer
      implements ArtifactSerializer<WordClusterDictionary> {
    public WordClusterDictionarySerializer() {}

    @Override
    public WordClusterDictionary create(InputStream in) throws IOException {
      return new WordClusterDictionary(in);
    }

    @Override
    public void serialize(WordClusterDictionary clusters, OutputStream out) throws IOException {
      clusters.serialize(out);
    }
  }

  /** Reads lines of word, cluster and perhaps a weight, with a space between them. */
  public WordClusterDictionary(InputStream in) throws IOException {
    super(
        in,
        ' ',
        "word clusters",
        "word and cluster with a space between them",
        fields -> Map.entry(fields[0], fields[1]));
  }

  @Override
  public Class<?> getArtifactSerializerClass() {
    return WordClusterDictionarySerializer.class;
  }
}
