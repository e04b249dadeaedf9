package opennlp.tools.postag;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import opennlp.engine.container.ModelContents;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Templates;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/** The features and dictionaries of a POS model. Extend it to supply your own. */
public class POSTaggerFactory extends BaseToolFactory {
  private static final String TAG_DICTIONARY = "tags.tagdict";
  private static final String NGRAM_DICTIONARY = "ngram.dictionary";

  private @Nullable TagDictionary tagDictionary;

  /** The default features, and no tag dictionary. */
  public POSTaggerFactory() {}

  /** Stores a tag dictionary in a model. Manifests name this class. */
  public static final class POSDictionarySerializer implements ArtifactSerializer<POSDictionary> {
    public POSDictionarySerializer() {}

    @Override
    public POSDictionary create(InputStream in) throws IOException {
      return POSDictionary.create(in);
    }

    @Override
    public void serialize(POSDictionary dictionary, OutputStream out) throws IOException {
      dictionary.serialize(out);
    }
  }

  @Override
  public Map<String, ArtifactSerializer<?>> createArtifactSerializersMap() {
    Map<String, ArtifactSerializer<?>> serializers = super.createArtifactSerializersMap();
    serializers.put("tagdict", new POSDictionarySerializer());
    return serializers;
  }

  public @Nullable TagDictionary getTagDictionary() {
    return artifactProvider == null ? tagDictionary : artifactProvider.getArtifact(TAG_DICTIONARY);
  }

  /** The common words of a model from before 1.8, which get no features of their spelling. */
  public @Nullable Dictionary getDictionary() {
    return artifactProvider == null ? null : artifactProvider.getArtifact(NGRAM_DICTIONARY);
  }

  /** New generators as the descriptor says, or the default ones. */
  public AdaptiveFeatureGenerator createFeatureGenerators() {
    return FeatureDescriptor.stored(artifactProvider, "postag-features.xml").generator();
  }

  public POSContextGenerator getPOSContextGenerator() {
    return getPOSContextGenerator(0);
  }

  /** The same as {@link #getPOSContextGenerator()}: caches are the model's business. */
  public POSContextGenerator getPOSContextGenerator(int cacheSize) {
    if (artifactProvider instanceof ModelContents<?> model && model.manifest().isBefore18()) {
      return TagFeatures.legacy(WordSet.of(getDictionary()));
    }
    return new TagFeatures(Templates.of(createFeatureGenerators()));
  }

  public SequenceValidator<String> getSequenceValidator() {
    return new TagDictionaryValidator(getTagDictionary());
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, TAG_DICTIONARY, TagDictionary.class);
    ModelContents.artifact(artifactProvider, NGRAM_DICTIONARY, Dictionary.class);
    ModelContents.artifact(artifactProvider, FeatureDescriptor.ENTRY, byte[].class);
  }
}
