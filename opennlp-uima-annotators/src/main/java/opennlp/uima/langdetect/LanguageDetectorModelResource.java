package opennlp.uima.langdetect;

import opennlp.tools.langdetect.LanguageDetectorModel;
import org.apache.uima.resource.SharedResourceObject;

/** A language detector model, shared by all annotators that are bound to it. */
public interface LanguageDetectorModelResource extends SharedResourceObject {
  LanguageDetectorModel getModel();
}
