package opennlp.tools.langdetect;

/** What probing found, and how much of the text it read for that. */
public final class ProbingLanguageDetectionResult {
  private final Language[] languages;
  private final int length;

  public ProbingLanguageDetectionResult(Language[] languages, int length) {
    this.languages = languages.clone();
    this.length = length;
  }

  /** All languages, likeliest first. */
  public Language[] getLanguages() {
    return languages.clone();
  }

  /** The number of code points read. */
  public int getLength() {
    return length;
  }

  /** {@link #getLanguages} under its name in Apache OpenNLP 2.5. */
  public Language[] languages() {
    return getLanguages();
  }

  /** {@link #getLength} under its name in Apache OpenNLP 2.5. */
  public int length() {
    return length;
  }
}
