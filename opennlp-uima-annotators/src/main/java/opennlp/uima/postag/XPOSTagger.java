package opennlp.uima.postag;

import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Tagger;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/**
 * Gives each token a second tag, of its language's own set. The default model's are Penn Treebank
 * tags.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT.
@ResourceMetaData(
    name = "XPOSTagger",
    description = "Gives each token a tag of its language's own set, such as the Penn Treebank's.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = Names.XPOS)
public class XPOSTagger extends Tagger {
  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = Names.DEFAULT_XPOS_FEATURE,
      description = "The String feature of a token that receives the tag.")
  private String posFeatureName;

  public XPOSTagger() {
    super(ModelSlot.XPOS);
  }

  @Override
  protected String tagFeature() {
    return posFeatureName;
  }
}
