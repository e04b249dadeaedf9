package opennlp.uima.internal;

import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.jspecify.annotations.Nullable;

/** The language, which every type system has on the document annotation. */
record DocumentLanguage(@Nullable Feature confidence) implements CategoryLayer {
  @Override
  public @Nullable String read(CAS cas) {
    String language = cas.getDocumentLanguage();
    return CAS.DEFAULT_LANGUAGE_NAME.equals(language) ? null : language;
  }

  @Override
  public void write(CAS cas, String label, double probability) {
    cas.setDocumentLanguage(label);
    if (confidence != null) {
      cas.getDocumentAnnotation().setDoubleValue(confidence, probability);
    }
  }
}
