package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds lemmas with a model, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN, Types.POS},
    outputs = Types.LEMMA)
public class Lemmatizer extends opennlp.uima.lemmatizer.Lemmatizer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
