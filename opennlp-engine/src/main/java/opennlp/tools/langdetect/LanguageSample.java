package opennlp.tools.langdetect;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A text and its language. */
public final class LanguageSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final Language language;
  private final String text;

  public LanguageSample(Language language, CharSequence text) {
    this.language = requireNonNull(language, "language");
    this.text = text.toString();
  }

  public Language getLanguage() {
    return language;
  }

  /** The text. */
  public CharSequence getContext() {
    return text;
  }

  /** The native format. */
  @Override
  public String toString() {
    return language.getLang() + '\t' + text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LanguageSample sample
        && language.equals(sample.language)
        && text.equals(sample.text);
  }

  @Override
  public int hashCode() {
    return 31 * language.hashCode() + text.hashCode();
  }
}
