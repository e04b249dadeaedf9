package opennlp.tools.langdetect;

import java.io.Serializable;

/** Names the features of a text. */
public interface LanguageDetectorContextGenerator extends Serializable {

  String[] getContext(CharSequence text);
}
