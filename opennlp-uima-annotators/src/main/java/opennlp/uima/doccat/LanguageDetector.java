package opennlp.uima.doccat;

import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/** The language detector under the class name that descriptors for Apache OpenNLP give. */
@ResourceMetaData(
    name = "LanguageDetector",
    description = "The language detector, under the class name that it has in Apache OpenNLP.")
@TypeCapability(outputs = CAS.FEATURE_FULL_NAME_LANGUAGE)
public class LanguageDetector extends opennlp.uima.langdetect.LanguageDetector {}
