package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Trains a sentence detector, on DKPro's types. */
@TypeCapability(inputs = Types.SENTENCE)
public class SentenceDetectorTrainer extends opennlp.uima.sentdetect.SentenceDetectorTrainer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
