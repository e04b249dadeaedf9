package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Trains a categorizer, on DKPro's types. */
@TypeCapability(inputs = {Types.TOKEN, Names.CATEGORY})
public class DocumentCategorizerTrainer extends opennlp.uima.doccat.DocumentCategorizerTrainer {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
