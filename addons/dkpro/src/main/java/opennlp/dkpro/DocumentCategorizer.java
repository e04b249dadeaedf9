package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Gives a document its category, on DKPro's types. */
@TypeCapability(inputs = Types.TOKEN, outputs = Names.CATEGORY)
public class DocumentCategorizer extends opennlp.uima.doccat.DocumentCategorizer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
