package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Builds trees, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN},
    outputs = {Types.CONSTITUENT, Types.POS})
public class Parser extends opennlp.uima.parser.Parser {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
