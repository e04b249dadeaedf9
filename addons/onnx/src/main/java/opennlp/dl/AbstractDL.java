package opennlp.dl;

import ai.onnxruntime.OrtException;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import opennlp.dl.internal.Vocabulary;

/** A tool on an ONNX model. Threads may share it. It holds native memory until it is closed. */
public abstract class AbstractDL implements AutoCloseable {
  public static final String INPUT_IDS = "input_ids";
  public static final String ATTENTION_MASK = "attention_mask";
  public static final String TOKEN_TYPE_IDS = "token_type_ids";

  /** Returns the id of each piece in a {@code vocab.txt} or {@code tokenizer.json}. */
  public Map<String, Integer> loadVocab(File vocabulary) throws IOException {
    return Vocabulary.read(vocabulary.toPath()).ids();
  }

  /**
   * Frees the model, once the batches that are running have ended. Any later use of the model
   * throws an {@link IllegalStateException}. Closing again does nothing.
   */
  @Override
  public abstract void close() throws OrtException;
}
