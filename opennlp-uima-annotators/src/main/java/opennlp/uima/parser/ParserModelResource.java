package opennlp.uima.parser;

import opennlp.tools.parser.ParserModel;
import org.apache.uima.resource.SharedResourceObject;

/** A parser model, shared by all annotators that are bound to it. */
public interface ParserModelResource extends SharedResourceObject {
  ParserModel getModel();
}
