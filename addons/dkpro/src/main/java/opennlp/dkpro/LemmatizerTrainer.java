package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Trains a lemmatizer, on DKPro's types. */
@TypeCapability(inputs = {Types.SENTENCE, Types.TOKEN, Types.POS, Types.LEMMA})
public class LemmatizerTrainer extends opennlp.uima.lemmatizer.LemmatizerTrainer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
