package opennlp.tools.sentdetect;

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
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, ABBREVIATIONS, Dictionary.class);
  }
}
