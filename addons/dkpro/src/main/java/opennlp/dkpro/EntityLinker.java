package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Links names to a data set, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN, Types.NAMED_ENTITY},
    outputs = Types.NAMED_ENTITY + ":identifier")
public class EntityLinker extends opennlp.uima.entitylinker.EntityLinker {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
