package opennlp.tools.doccat;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.engine.container.Extensions;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.engine.train.Settings;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** The feature generators of a categorizer model. */
public class DoccatFactory extends BaseToolFactory {
  private static final String GENERATORS = "doccat.featureGenerators";

  /** A key of ours: with a generator's position after it, that generator's settings. */
  private static final String OPTIONS = "doccat.options.";

  private FeatureGenerator @Nullable [] generators;

  /** The bag of words. */
  public DoccatFactory() {}

  public DoccatFactory(FeatureGenerator @Nullable [] generators) {
    this.generators = generators == null ? null : generators.clone();
  }

  /** A factory of the named subclass, or of this class for null, with these generators. */
  public static DoccatFactory create(
      @Nullable String subclassName, FeatureGenerator @Nullable [] generators)
      throws InvalidFormatException {
    DoccatFactory factory = Extensions.createOrDefault(DoccatFactory.class, subclassName);
    if (generators != null) {
      factory.setFeatureGenerators(generators);
    }
    return factory;
  }

  public FeatureGenerator[] getFeatureGenerators() {
    if (generators != null) {
      return generators.clone();
    }
    try {
      return stored();
    } catch (InvalidFormatException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * The factory to train with: for a CRF, a plain one without generators gets the rich features.
   */
  final DoccatFactory suitedTo(TrainingParameters parameters) {
    return Settings.asksForCrf(parameters)
            && getClass() == DoccatFactory.class
            && generators == null
            && artifactProvider == null
        ? new DoccatFactory(new FeatureGenerator[] {new RichFeatureGenerator()})
        : this;
  }

  public void setFeatureGenerators(FeatureGenerator[] generators) {
    this.generators = generators.clone();
  }

  private FeatureGenerator[] stored() throws InvalidFormatException {
    String names =
        artifactProvider == null ? null : artifactProvider.getManifestProperty(GENERATORS);
    if (artifactProvider == null || names == null) {
      return new FeatureGenerator[] {new BagOfWordsFeatureGenerator()};
    }
    List<FeatureGenerator> stored = new ArrayList<>();
    for (String name : Chars.split(names.replace(',', ' '))) {
      FeatureGenerator generator = Extensions.create(FeatureGenerator.class, name);
      String options = artifactProvider.getManifestProperty(OPTIONS + stored.size());
      stored.add(
          options != null && generator instanceof CompiledGenerator ours
              ? ours.withOptions(options)
              : generator);
    }
    return stored.toArray(new FeatureGenerator[0]);
  }

  @Override
  public Map<String, String> createManifestEntries() {
    Map<String, String> entries = super.createManifestEntries();
    FeatureGenerator[] all = getFeatureGenerators();
    entries.put(
        GENERATORS,
        Stream.of(all)
            .map(generator -> generator.getClass().getName())
            .collect(Collectors.joining(",")));
    for (int i = 0; i < all.length; i++) {
      if (getClass() == DoccatFactory.class) {
        Extensions.warnUnlessCreatable(all[i].getClass());
      }
      if (all[i] instanceof CompiledGenerator ours && !ours.options().isEmpty()) {
        entries.put(OPTIONS + i, ours.options());
        Notices.warn(
            "The model stores the settings of its "
                + ours.getClass().getSimpleName()
                + ", but Apache OpenNLP would run it with the default ones.");
      }
    }
    return entries;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    try {
      getFeatureGenerators();
    } catch (UncheckedIOException e) {
      throw new InvalidFormatException(GENERATORS + ": " + e.getMessage(), e);
    }
  }
}
