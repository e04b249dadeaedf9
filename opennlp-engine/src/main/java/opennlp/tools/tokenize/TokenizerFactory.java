package opennlp.tools.tokenize;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import opennlp.engine.container.Extensions;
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

  /**
   * Settings for training.
   *
   * @param optimize whether chunks that match the pattern are left whole
   * @param pattern null for letters and digits
   */
  public TokenizerFactory(
      String languageCode,
      @Nullable Dictionary abbreviations,
      boolean optimize,
      @Nullable Pattern pattern) {
    set(languageCode, abbreviations, optimize, pattern);
  }

  /** A factory of the named subclass, or of this class for null, with these settings. */
  public static TokenizerFactory create(
      @Nullable String subclassName,
      String languageCode,
      @Nullable Dictionary abbreviations,
      boolean optimize,
      @Nullable Pattern pattern)
      throws InvalidFormatException {
    TokenizerFactory factory = Extensions.createOrDefault(TokenizerFactory.class, subclassName);
    factory.set(languageCode, abbreviations, optimize, pattern);
    return factory;
  }

  private void set(
      String languageCode,
      @Nullable Dictionary abbreviations,
      boolean optimize,
      @Nullable Pattern pattern) {
    this.languageCode = languageCode;
    this.abbreviations = abbreviations;
    this.optimize = optimize;
    this.pattern = pattern;
  }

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

  /** Tells the chunks that the model is not asked about. */
  final Predicate<String> leftWhole() {
    Pattern neverCut = isUseAlphaNumericOptmization() ? getAlphaNumericPattern() : null;
    return chunk -> chunk.length() == 1 || (neverCut != null && neverCut.matcher(chunk).matches());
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
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = super.createArtifactMap();
    artifacts.compute(ABBREVIATIONS, (name, none) -> getAbbreviationDictionary());
    return artifacts;
  }

  @Override
  public Map<String, String> createManifestEntries() {
    return new HashMap<>(
        Map.of(
            OPTIMIZE,
            Boolean.toString(isUseAlphaNumericOptmization()),
            PATTERN,
            sourceOf(getAlphaNumericPattern())));
  }

  /** The pattern's text, with its flags written into it so that they are stored too. */
  private static String sourceOf(Pattern pattern) {
    int[] flags = {
      Pattern.CASE_INSENSITIVE,
      Pattern.UNICODE_CASE,
      Pattern.UNICODE_CHARACTER_CLASS,
      Pattern.COMMENTS
    };
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < flags.length; i++) {
      source.append((pattern.flags() & flags[i]) == 0 ? "" : "(?" + "iuUx".charAt(i) + ")");
    }
    return source.append(pattern.pattern()).toString();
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
