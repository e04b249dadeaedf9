package opennlp.uima.dictionary;

import opennlp.tools.dictionary.Dictionary;
import org.apache.uima.resource.SharedResourceObject;

/** A dictionary, shared by all annotators that are bound to it. They must not change it. */
public interface DictionaryResource extends SharedResourceObject {
  Dictionary getDictionary();
}
