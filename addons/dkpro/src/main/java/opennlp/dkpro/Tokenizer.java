package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds tokens with a model, on DKPro's types. */
@TypeCapability(inputs = Types.SENTENCE, outputs = Types.TOKEN)
public class Tokenizer extends opennlp.uima.tokenize.Tokenizer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
