package opennlp.tools.lemmatizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import opennlp.engine.container.ModelContents;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.WordForms;
import opennlp.tools.util.InvalidFormatException;

/**
 * A lemmatizer that learns which words keep their case, as proper nouns do. It replaces endings,
 * considers only those that the word has, and favours results that are known lemmas. Apache OpenNLP
 * cannot load its models.
 */
public final class RichLemmatizerFactory extends LemmatizerFactory {
  private static final String KNOWN = "lemmas.txt";

  /** A {@link RichLemmas#entry} on each line. */
  private final byte[] known;

  /** For a model that is being loaded, or that is to know no lemmas. */
  public RichLemmatizerFactory() {
    this(List.of());
  }

  /** For a model that is to know the lemmas of these samples, each with its tag. */
  public RichLemmatizerFactory(Collection<LemmaSample> samples) {
    Set<String> entries = new TreeSet<>();
    for (LemmaSample sample : samples) {
      String[] tags = sample.getTags();
      String[] lemmas = sample.getLemmas();
      for (int i = 0; i < tags.length; i++) {
        entries.add(RichLemmas.entry(WordForms.plain(lemmas[i]), tags[i]));
      }
    }
    known = String.join("\n", entries).getBytes(UTF_8);
  }

  @Override
  public LemmatizerContextGenerator getContextGenerator() {
    return (index, tokens, tags, previousScripts) -> {
      FeatureBuffer out = FeatureBuffer.spelling();
      RichLemmas.write(out, tokens[index], tags[index]);
      return out.names();
    };
  }

  WordSet knownLemmas() {
    return new WordSet(new String(stored(), UTF_8).lines().toList(), true);
  }

  private byte[] stored() {
    byte[] loaded = artifactProvider == null ? null : artifactProvider.getArtifact(KNOWN);
    return loaded == null ? known : loaded;
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = super.createArtifactMap();
    artifacts.put(KNOWN, stored().clone());
    return artifacts;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, KNOWN, byte[].class);
  }
}
