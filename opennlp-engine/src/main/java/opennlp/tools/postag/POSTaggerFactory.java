package opennlp.tools.postag;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import opennlp.engine.container.Extensions;
import opennlp.engine.container.ModelContents;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.engine.train.Settings;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.SequenceValidator;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/** The features and dictionaries of a POS model. Extend it to supply your own. */
public class POSTaggerFactory extends BaseToolFactory {
  private static final String TAG_DICTIONARY = "tags.tagdict";
  private static final String NGRAM_DICTIONARY = "ngram.dictionary";

  private byte @Nullable [] descriptor;
  private @Nullable Map<String, Object> resources;
  private @Nullable TagDictionary tagDictionary;

  /** The default features, and no tag dictionary. */
  public POSTaggerFactory() {}

  /**
   * Settings for training; null stands for the default.
   *
   * @param descriptor feature XML, in either syntax
   * @param resources what the descriptor names; they are stored in the model
   */
  public POSTaggerFactory(
      byte @Nullable [] descriptor,
      @Nullable Map<String, Object> resources,
      @Nullable TagDictionary tagDictionary) {
    this.descriptor = descriptor;
    this.resources = resources;
    this.tagDictionary = tagDictionary;
  }

  /** A factory of the named subclass, or of this class for null, with these settings. */
  public static POSTaggerFactory create(
      @Nullable String subclassName,
      byte @Nullable [] descriptor,
      @Nullable Map<String, Object> resources,
      @Nullable TagDictionary tagDictionary)
      throws InvalidFormatException {
    POSTaggerFactory factory = Extensions.createOrDefault(POSTaggerFactory.class, subclassName);
    factory.descriptor = descriptor;
    factory.resources = resources;
    factory.tagDictionary = tagDictionary;
    return factory;
  }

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

  /** Sets the dictionary for training. A loaded model's cannot be replaced. */
  public void setTagDictionary(@Nullable TagDictionary tagDictionary) {
    if (artifactProvider != null) {
      throw new IllegalStateException(
          "This factory belongs to a loaded model. Set the dictionary on a new one.");
    }
    this.tagDictionary = tagDictionary;
  }

  /** Reads a dictionary of the kind that this factory stores. The stream stays open. */
  public TagDictionary createTagDictionary(InputStream in) throws IOException {
    return POSDictionary.create(in);
  }

  public TagDictionary createTagDictionary(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return createTagDictionary(in);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
  }

  /** Gives this factory an empty dictionary that tells cases apart, and returns it. */
  public TagDictionary createEmptyTagDictionary() {
    TagDictionary empty = new POSDictionary(true);
    setTagDictionary(empty);
    return empty;
  }

  /**
   * Adds to this factory's dictionary, or to a new one, each tag that a word has at least {@code
   * cutoff} times in the samples.
   *
   * @throws IllegalArgumentException if the dictionary is no {@link MutableTagDictionary}
   */
  public void extendTagDictionary(ObjectStream<POSSample> samples, int cutoff) throws IOException {
    if (!(Objects.requireNonNullElseGet(getTagDictionary(), this::createEmptyTagDictionary)
        instanceof MutableTagDictionary extended)) {
      throw new IllegalArgumentException(
          "A cutoff for the tag dictionary needs a factory whose dictionary is a MutableTagDictionary.");
    }
    POSTaggerME.populatePOSDictionary(samples, extended, cutoff);
    setTagDictionary(extended);
  }

  /** The common words of a model from before 1.8, which get no features of their spelling. */
  public @Nullable Dictionary getDictionary() {
    return artifactProvider == null ? null : artifactProvider.getArtifact(NGRAM_DICTIONARY);
  }

  /** New generators as the descriptor says, or the default ones. */
  public AdaptiveFeatureGenerator createFeatureGenerators() {
    return descriptor().generator();
  }

  private FeatureDescriptor descriptor() {
    return FeatureDescriptor.of(artifactProvider, descriptor, resources, "postag-features.xml");
  }

  public POSContextGenerator getPOSContextGenerator() {
    return getPOSContextGenerator(0);
  }

  /** The same as {@link #getPOSContextGenerator()}: caches are the model's business. */
  public POSContextGenerator getPOSContextGenerator(int cacheSize) {
    if (isOfOldModel()) {
      return TagFeatures.legacy(WordSet.of(getDictionary()));
    }
    return new TagFeatures(new Speller(Templates.of(createFeatureGenerators())));
  }

  public SequenceValidator<String> getSequenceValidator() {
    return new TagDictionaryValidator(getTagDictionary());
  }

  /**
   * The factory to train with: for a CRF, a plain one without features of its own gets the rich
   * ones.
   */
  final POSTaggerFactory suitedTo(TrainingParameters parameters) {
    return Settings.asksForCrf(parameters)
            && getClass() == POSTaggerFactory.class
            && descriptor == null
            && artifactProvider == null
        ? new POSTaggerFactory(
            FeatureDescriptor.bundled("postag-rich-features.xml"), resources, tagDictionary)
        : this;
  }

  final boolean isOfOldModel() {
    return artifactProvider instanceof ModelContents<?> model && model.manifest().isBefore18();
  }

  final List<Template> templates(int beamSize) {
    POSContextGenerator generator = getPOSContextGenerator(beamSize);
    return Templates.of(
        generator,
        (sentence, index, tags) ->
            generator.getContext(index, sentence.tokens(), tags, sentence.context()));
  }

  final Constraint.Source constraint() {
    return Constraint.of(getSequenceValidator(), Sentence::tokens);
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = descriptor().artifacts();
    artifacts.compute(TAG_DICTIONARY, (name, none) -> getTagDictionary());
    return artifacts;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, TAG_DICTIONARY, TagDictionary.class);
    ModelContents.artifact(artifactProvider, NGRAM_DICTIONARY, Dictionary.class);
    ModelContents.artifact(artifactProvider, FeatureDescriptor.ENTRY, byte[].class);
  }
}
