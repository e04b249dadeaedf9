package opennlp.tools.langdetect;

import java.io.Serializable;

/** Tells the language of a text. */
public interface LanguageDetector extends Serializable {
  /** All languages, likeliest first. */
  Language[] predictLanguages(CharSequence text);

  Language predictLanguage(CharSequence text);

  String[] getSupportedLanguages();
}
