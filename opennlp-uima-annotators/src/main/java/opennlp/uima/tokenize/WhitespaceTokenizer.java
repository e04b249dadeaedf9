package opennlp.uima.tokenize;

import opennlp.tools.util.Span;
import opennlp.uima.internal.Names;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;

/** Cuts tokens at white space. Needs no model. */
@ResourceMetaData(name = "WhitespaceTokenizer", description = "Cuts tokens at white space.")
@TypeCapability(inputs = Names.SENTENCE, outputs = Names.TOKEN)
public class WhitespaceTokenizer extends AbstractTokenizer {
  public WhitespaceTokenizer() {
    super("WhitespaceTokenizer");
  }

  @Override
  protected Span[] tokenize(CAS cas, AnnotationFS sentence) {
    return opennlp.tools.tokenize.WhitespaceTokenizer.INSTANCE.tokenizePos(
        sentence.getCoveredText());
  }
}
