package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds tokens by their character classes, on DKPro's types. */
@TypeCapability(inputs = Types.SENTENCE, outputs = Types.TOKEN)
public class SimpleTokenizer extends opennlp.uima.tokenize.SimpleTokenizer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
