package opennlp.tools.util.featuregen;

import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.namefind.DictionaryNameFinder;

/** Marks the tokens inside the entries of a dictionary: {@code prefix:w=dic}. */
public final class DictionaryFeatureGenerator extends TemplateGenerator {
  public DictionaryFeatureGenerator(Dictionary dictionary) {
    this("", dictionary);
  }

  public DictionaryFeatureGenerator(String prefix, Dictionary dictionary) {
    super(InSpanGenerator.template(prefix, new DictionaryNameFinder(dictionary)::find));
  }
}
