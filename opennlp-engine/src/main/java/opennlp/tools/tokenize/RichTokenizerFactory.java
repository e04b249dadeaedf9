package opennlp.tools.tokenize;

import opennlp.engine.template.Abbreviations;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/**
 * A tokenizer that reads the words and shapes around a cut, in any script, and takes typographic
 * quotes for plain ones. Whatever it is trained on, web and e-mail addresses and emoji are tokens,
 * and abbreviations and initials keep their full stop. Apache OpenNLP cannot load its models.
 */
public final class RichTokenizerFactory extends TokenizerFactory {
  /** For a model that is being loaded. */
  public RichTokenizerFactory() {}

  /**
   * Settings for training.
   *
   * @param abbreviations each with its full stop; those like {@code U.S.} need no entry
   */
  public RichTokenizerFactory(String languageCode, @Nullable Dictionary abbreviations) {
    super(languageCode, abbreviations, false, null);
  }

  @Override
  public TokenContextGenerator getContextGenerator() {
    return new RichCuts.Generator(new Abbreviations(getAbbreviationDictionary()));
  }
}
