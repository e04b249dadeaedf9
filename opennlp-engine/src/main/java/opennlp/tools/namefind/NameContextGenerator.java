package opennlp.tools.namefind;

import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;

/** Names the features of a token, given the outcomes before it and the document so far. */
public interface NameContextGenerator extends BeamSearchContextGenerator<String> {
  void addFeatureGenerator(AdaptiveFeatureGenerator generator);

  void updateAdaptiveData(String[] tokens, String[] outcomes);

  void clearAdaptiveData();
}
