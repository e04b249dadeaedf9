package opennlp.tools.sentdetect;

import java.util.HashMap;
import java.util.Map;
import opennlp.engine.container.Extensions;
import opennlp.engine.container.ModelContents;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The settings of a sentence model. Extend it to supply features of your own. */
public class SentenceDetectorFactory extends BaseToolFactory {
  static final String USE_TOKEN_END = "useTokenEnd";
  static final String DEFAULT_END_CHARACTERS = ".!?";
  private static final String END_CHARACTERS = "eosCharacters";
  private static final String ABBREVIATIONS = "abbreviations.dictionary";

  private @Nullable String languageCode;
  private boolean useTokenEnd;
  private @Nullable Dictionary abbreviations;
  private @Nullable String endCharacters;

  /** For a model that is being loaded. */
  public SentenceDetectorFactory() {}

  /**
   * Settings for training.
   *
   * @param endCharacters those that may end a sentence; null for those of the language
   */
  public SentenceDetectorFactory(
      @Nullable String languageCode,
      boolean useTokenEnd,
      @Nullable Dictionary abbreviations,
      char @Nullable [] endCharacters) {
    set(languageCode, useTokenEnd, abbreviations, endCharacters);
  }

  /** A factory of the named subclass, or of this class for null, with these settings. */
  public static SentenceDetectorFactory create(
      @Nullable String subclassName,
      @Nullable String languageCode,
      boolean useTokenEnd,
      @Nullable Dictionary abbreviations,
      char @Nullable [] endCharacters)
      throws InvalidFormatException {
    SentenceDetectorFactory factory =
        Extensions.createOrDefault(SentenceDetectorFactory.class, subclassName);
    factory.set(languageCode, useTokenEnd, abbreviations, endCharacters);
    return factory;
  }

  private void set(
      @Nullable String languageCode,
      boolean useTokenEnd,
      @Nullable Dictionary abbreviations,
      char @Nullable [] endCharacters) {
    this.languageCode = languageCode;
    this.useTokenEnd = useTokenEnd;
    this.abbreviations = abbreviations;
    this.endCharacters =
        endCharacters != null
            ? new String(endCharacters)
            : switch (String.valueOf(languageCode)) {
              case "pt", "por" -> ".?!;:()«»'\"";
              case "th", "tha" -> " \n";
              case "ja", "jpn" -> "。！？";
              default -> DEFAULT_END_CHARACTERS;
            };
  }

  /** Whether a sentence goes on from its end character to the next whitespace. */
  public boolean isUseTokenEnd() {
    return artifactProvider == null
        ? useTokenEnd
        : Boolean.parseBoolean(artifactProvider.getManifestProperty(USE_TOKEN_END));
  }

  public @Nullable Dictionary getAbbreviationDictionary() {
    return artifactProvider == null ? abbreviations : artifactProvider.getArtifact(ABBREVIATIONS);
  }

  /** The characters that may end a sentence; null in models of 1.5, which use {@code .!?}. */
  public char @Nullable [] getEOSCharacters() {
    String characters =
        artifactProvider == null
            ? endCharacters
            : artifactProvider.getManifestProperty(END_CHARACTERS);
    return characters == null || characters.isEmpty() ? null : characters.toCharArray();
  }

  public @Nullable String getLanguageCode() {
    return artifactProvider == null ? languageCode : artifactProvider.getLanguage();
  }

  public SDContextGenerator getSDContextGenerator() {
    return new SentenceFeatures(endCharacters(), getAbbreviationDictionary());
  }

  final String endCharacters() {
    char[] characters = getEOSCharacters();
    return characters == null ? DEFAULT_END_CHARACTERS : new String(characters);
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = super.createArtifactMap();
    artifacts.compute(ABBREVIATIONS, (name, none) -> getAbbreviationDictionary());
    return artifacts;
  }

  @Override
  public Map<String, String> createManifestEntries() {
    return new HashMap<>(
        Map.of(USE_TOKEN_END, Boolean.toString(isUseTokenEnd()), END_CHARACTERS, endCharacters()));
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, ABBREVIATIONS, Dictionary.class);
  }
}
