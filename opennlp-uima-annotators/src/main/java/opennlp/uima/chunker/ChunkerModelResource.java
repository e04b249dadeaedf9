package opennlp.uima.chunker;

import opennlp.tools.chunker.ChunkerModel;
import org.apache.uima.resource.SharedResourceObject;

/** A chunker model, shared by all annotators that are bound to it. */
public interface ChunkerModelResource extends SharedResourceObject {
  ChunkerModel getModel();
}
