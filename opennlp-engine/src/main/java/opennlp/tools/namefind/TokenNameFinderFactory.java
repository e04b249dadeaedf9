package opennlp.tools.namefind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.container.Extensions;
import opennlp.engine.container.ModelContents;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.train.Settings;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.featuregen.BrownCluster;
import opennlp.tools.util.featuregen.WordClusterDictionary;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/**
 * The features, resources and codec of a name model. Extend it to supply generators of your own.
 */
public class TokenNameFinderFactory extends BaseToolFactory {
  private static final String CODEC = "sequenceCodecImplName";

  private byte @Nullable [] descriptor;
  private @Nullable Map<String, Object> resources;
  private @Nullable SequenceCodec<String> codec;

  /** The default features, and the BIO codec. */
  public TokenNameFinderFactory() {}

  /**
   * Settings for training; null stands for the default.
   *
   * @param descriptor feature XML, in either syntax
   * @param resources what the descriptor names; they are stored in the model
   */
  public TokenNameFinderFactory(
      byte @Nullable [] descriptor,
      @Nullable Map<String, Object> resources,
      @Nullable SequenceCodec<String> codec) {
    this.descriptor = descriptor;
    this.resources = resources;
    this.codec = codec;
  }

  /** A factory of the named subclass, or of this class for null, with these settings. */
  public static TokenNameFinderFactory create(
      @Nullable String subclassName,
      byte @Nullable [] descriptor,
      @Nullable Map<String, Object> resources,
      @Nullable SequenceCodec<String> codec)
      throws InvalidFormatException {
    TokenNameFinderFactory factory =
        Extensions.createOrDefault(TokenNameFinderFactory.class, subclassName);
    factory.descriptor = descriptor;
    factory.resources = resources;
    factory.codec = codec;
    return factory;
  }

  /** The codec of a class name, or of {@code BIO} or {@code BILOU}; BIO for null. */
  @SuppressWarnings("unchecked") // A codec of other outcomes fails at its first use.
  public static SequenceCodec<String> instantiateSequenceCodec(@Nullable String name) {
    if (name == null || name.equals("BIO") || name.equals("BILOU")) {
      return "BILOU".equals(name) ? new BilouCodec() : new BioCodec();
    }
    try {
      return Extensions.create(SequenceCodec.class, name);
    } catch (InvalidFormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  public SequenceCodec<String> createSequenceCodec() {
    return codec != null
        ? codec
        : instantiateSequenceCodec(
            artifactProvider == null ? null : artifactProvider.getManifestProperty(CODEC));
  }

  /** New generators as the descriptor says, or the default ones. */
  public AdaptiveFeatureGenerator createFeatureGenerators() {
    return descriptor().generator();
  }

  public NameContextGenerator createContextGenerator() {
    return new DefaultNameContextGenerator(createFeatureGenerators());
  }

  private FeatureDescriptor descriptor() {
    return FeatureDescriptor.of(artifactProvider, descriptor, resources, "namefind-features.xml");
  }

  /**
   * The factory to train with: for a CRF, a plain one gets the rich features and BILOU unless it
   * has its own.
   */
  final TokenNameFinderFactory suitedTo(TrainingParameters parameters) {
    if (!Settings.asksForCrf(parameters)
        || getClass() != TokenNameFinderFactory.class
        || artifactProvider != null) {
      return this;
    }
    return new TokenNameFinderFactory(
        descriptor == null ? FeatureDescriptor.bundled("namefind-rich-features.xml") : descriptor,
        resources,
        codec == null ? new BilouCodec() : codec);
  }

  final List<Template> templates() {
    return NameFeatures.of(createContextGenerator());
  }

  final Constraint.Source constraint() {
    return Constraint.of(createSequenceCodec().createSequenceValidator(), Sentence::tokens);
  }

  @Override
  public Map<String, ArtifactSerializer<?>> createArtifactSerializersMap() {
    // Before 1.9, the extension of a resource told its kind.
    Map<String, ArtifactSerializer<?>> serializers = super.createArtifactSerializersMap();
    serializers.put("wordcluster", new WordClusterDictionary.WordClusterDictionarySerializer());
    for (String extension :
        List.of("brownclustertoken", "brownclustertokenclass", "brownclusterbigram")) {
      serializers.put(extension, new BrownCluster.BrownClusterSerializer());
    }
    return serializers;
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    return descriptor().artifacts();
  }

  @Override
  public Map<String, String> createManifestEntries() {
    return new HashMap<>(Map.of(CODEC, createSequenceCodec().getClass().getName()));
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, FeatureDescriptor.ENTRY, byte[].class);
    try {
      createSequenceCodec();
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(CODEC + ": " + e.getMessage(), e);
    }
  }
}
