package opennlp.recipes;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.util.featuregen.FeatureLexicon;
import opennlp.tools.util.featuregen.GeneratorFactory;

/** The committed lexicons, with the descriptor of a name finder that uses them. */
final class Lexicons {
  private Lexicons() {}

  static TokenNameFinderFactory nameFactory() throws IOException {
    byte[] descriptor = bytes("names.xml");
    Map<String, Object> resources = new TreeMap<>();
    for (String name :
        GeneratorFactory.extractArtifactSerializerMappings(new ByteArrayInputStream(descriptor))
            .keySet()) {
      resources.put(name, read(name));
    }
    return new TokenNameFinderFactory(descriptor, resources, new BilouCodec());
  }

  static FeatureLexicon read(String name) throws IOException {
    return new FeatureLexicon(new ByteArrayInputStream(bytes(name)));
  }

  private static byte[] bytes(String name) throws IOException {
    try (InputStream in = Lexicons.class.getResourceAsStream("lexicons/" + name)) {
      return requireNonNull(in, name).readAllBytes();
    }
  }
}
