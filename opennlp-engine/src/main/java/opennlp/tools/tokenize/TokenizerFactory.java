package opennlp.tools.tokenize;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import opennlp.engine.container.ModelContents;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The settings of a tokenizer model. Extend it to supply features of your own. */
public class TokenizerFactory extends BaseToolFactory {
  static final String OPTIMIZE = "useAlphaNumericOptimization";
  private static final String PATTERN = "alphaNumericPattern";
  private static final String ABBREVIATIONS = "abbreviations.dictionary";

  private @Nullable String languageCode;
  private @Nullable Dictionary abbreviations;
  private boolean optimize;
  private @Nullable Pattern pattern;

  /** For a model that is being loaded. */
  public TokenizerFactory() {}

  /** Whether chunks that match {@link #getAlphaNumericPattern} are left whole. */
  public boolean isUseAlphaNumericOptmization() {
    return artifactProvider == null
        ? optimize
        : Boolean.parseBoolean(artifactProvider.getManifestProperty(OPTIMIZE));
  }

  /** The later spelling of {@link #isUseAlphaNumericOptmization}. */
  public boolean isUseAlphaNumericOptimization() {
    return isUseAlphaNumericOptmization();
  }

  /** The given pattern, else ASCII letters and digits and the other letters of the language. */
  public Pattern getAlphaNumericPattern() {
    if (pattern != null) {
      return pattern;
    }
    String stored = artifactProvider == null ? null : artifactProvider.getManifestProperty(PATTERN);
    return Pattern.compile(
        stored == null ? "^[A-Za-z0-9" + otherLetters(getLanguageCode()) + "]+$" : stored);
  }

  private static String otherLetters(@Nullable String language) {
    return switch (String.valueOf(language)) {
      case "de", "deu", "ger" -> "äéöüÄÉÖÜß";
      case "es", "spa" -> "áéíóúüýñÁÉÍÓÚÝÑ";
      case "it", "ita" -> "àèéìîíòóùüÀÈÉÌÎÍÒÓÙÜ";
      case "pt", "por" -> "áãâàéêíóõôúüçÁÃÂÀÉÊÍÓÕÔÚÜÇ";
      case "ca", "cat" -> "àèéíïòóúüçÀÈÉÍÏÒÓÚÜÇ";
      case "fr", "fre", "fra" -> "àâäèéêëîïôœùûüÿçÀÂÄÈÉÊËÎÏÔŒÙÛÜŸÇ";
      case "nl", "nld", "dut" -> "äöüëèéïĳÄÖÜËÉÈÏĲ";
      case "pl", "pol" -> "żźćńółęąśŻŹĆĄŚĘŁÓŃ";
      default -> "";
    };
  }

  public @Nullable Dictionary getAbbreviationDictionary() {
    return artifactProvider == null ? abbreviations : artifactProvider.getArtifact(ABBREVIATIONS);
  }

  public @Nullable String getLanguageCode() {
    return artifactProvider == null ? languageCode : artifactProvider.getLanguage();
  }

  public TokenContextGenerator getContextGenerator() {
    return new CutFeatures(getAbbreviationDictionary());
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ModelContents.artifact(artifactProvider, ABBREVIATIONS, Dictionary.class);
    try {
      getAlphaNumericPattern();
    } catch (PatternSyntaxException e) {
      throw new InvalidFormatException(
          "The model's " + PATTERN + " is no regular expression: " + e.getDescription(), e);
    }
  }
}
