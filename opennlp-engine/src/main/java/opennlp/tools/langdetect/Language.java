package opennlp.tools.langdetect;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A language code, with the probability that a detector gave it. */
public final class Language implements Serializable {
  private static final long serialVersionUID = 1;

  private final String lang;
  private final double confidence;

  public Language(String lang) {
    this(lang, 0);
  }

  public Language(String lang, double confidence) {
    this.lang = requireNonNull(lang, "lang");
    this.confidence = confidence;
  }

  public String getLang() {
    return lang;
  }

  public double getConfidence() {
    return confidence;
  }

  /** Compares the codes alone. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && lang.equals(language.lang);
  }

  @Override
  public int hashCode() {
    return lang.hashCode();
  }

  @Override
  public String toString() {
    return confidence > 0 ? lang + " (" + confidence + ")" : lang;
  }
}
