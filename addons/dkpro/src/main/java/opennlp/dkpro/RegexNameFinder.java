package opennlp.dkpro;

import opennlp.dkpro.internal.DkproLayout;
import opennlp.dkpro.internal.Types;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Schema;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Finds the matches of regular expressions, on DKPro's types. */
@TypeCapability(
    inputs = {Types.SENTENCE, Types.TOKEN},
    outputs = Types.NAMED_ENTITY)
public class RegexNameFinder extends opennlp.uima.namefind.RegexNameFinder {
  @Override
  protected Layout layout(Schema schema) {
    return new DkproLayout(schema);
  }
}
