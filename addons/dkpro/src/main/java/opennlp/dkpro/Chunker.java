package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds chunks, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN, Types.POS},
    outputs = Types.CHUNK)
public class Chunker extends opennlp.uima.chunker.Chunker {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
