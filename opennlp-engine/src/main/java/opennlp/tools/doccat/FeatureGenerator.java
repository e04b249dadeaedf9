package opennlp.tools.doccat;

import java.util.Collection;
import java.util.Map;

/**
 * Names the features of a document. To come back from a saved model, it needs a plain constructor.
 */
public interface FeatureGenerator {
  Collection<String> extractFeatures(String[] text, Map<String, Object> extraInformation);
}
