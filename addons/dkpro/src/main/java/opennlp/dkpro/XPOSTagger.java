package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Writes the tags of a language's own set, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN},
    outputs = Types.POS)
public class XPOSTagger extends opennlp.uima.postag.XPOSTagger {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
