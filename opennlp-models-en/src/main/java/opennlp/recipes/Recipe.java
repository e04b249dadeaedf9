package opennlp.recipes;

import java.io.IOException;
import opennlp.tools.util.model.BaseModel;

/** How one model is made. The same corpora must give the same bytes. */
interface Recipe {
  /** The language of every model. */
  String LANGUAGE = "en";

  /** The name of the model's file, without {@code .bin}. */
  String name();

  BaseModel train(Corpora corpora) throws IOException;
}
