package opennlp.uima.tokenize;

import opennlp.tools.util.Span;
import opennlp.uima.internal.Names;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Cuts tokens wherever the class of character changes. Needs no model. */
@ResourceMetaData(
    name = "SimpleTokenizer",
    description = "Cuts tokens wherever the class of character changes.")
@TypeCapability(inputs = Names.SENTENCE, outputs = Names.TOKEN)
public class SimpleTokenizer extends AbstractTokenizer {
  public SimpleTokenizer() {
    super("SimpleTokenizer");
  }

  @Override
  protected Span[] tokenize(CAS cas, AnnotationFS sentence) {
    return opennlp.tools.tokenize.SimpleTokenizer.INSTANCE.tokenizePos(sentence.getCoveredText());
  }
}
