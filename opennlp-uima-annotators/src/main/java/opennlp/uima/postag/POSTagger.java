package opennlp.uima.postag;

import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Tagger;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Gives each token of a sentence its part-of-speech tag. The default model's are universal. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT.
@ResourceMetaData(name = "POSTagger", description = "Tags each token with its part of speech.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = Names.POS)
public class POSTagger extends Tagger {
  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = Names.DEFAULT_POS_FEATURE,
      description = "The String feature of a token that receives its part-of-speech tag.")
  private String posFeatureName;

  public POSTagger() {
    super(ModelSlot.UPOS);
  }

  @Override
  protected String tagFeature() {
    return posFeatureName;
  }
}
