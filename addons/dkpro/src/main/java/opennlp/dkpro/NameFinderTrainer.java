package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Trains a name finder, on DKPro's types. */
@TypeCapability(inputs = {Types.SENTENCE, Types.TOKEN, Types.NAMED_ENTITY})
public class NameFinderTrainer extends opennlp.uima.namefind.NameFinderTrainer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
