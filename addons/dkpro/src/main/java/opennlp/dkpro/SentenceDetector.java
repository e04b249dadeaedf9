package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds sentences, on DKPro's types. */
@TypeCapability(outputs = Types.SENTENCE)
public class SentenceDetector extends opennlp.uima.sentdetect.SentenceDetector {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
