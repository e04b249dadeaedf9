package opennlp.tools.util;

import java.io.IOException;

/** There is too little data to train a model. The message says what is missing. */
public class InsufficientTrainingDataException extends IOException {
  private static final long serialVersionUID = 1;

  public InsufficientTrainingDataException(String message) {
    super(message);
  }
}
