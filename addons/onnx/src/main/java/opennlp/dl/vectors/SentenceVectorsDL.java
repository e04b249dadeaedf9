package opennlp.dl.vectors;

import ai.onnxruntime.OrtException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import opennlp.dl.AbstractDL;
import opennlp.dl.InferenceOptions;
import opennlp.dl.internal.Export;
import opennlp.dl.internal.PoolingSettings;
import opennlp.dl.internal.Transformer;

/** Turns a text of any length into one vector. */
public class SentenceVectorsDL extends AbstractDL {
  private final Transformer model;
  private final PoolingSettings settings;

  /** Loads the folder of a Hugging Face export, and pools as its files say. */
  public SentenceVectorsDL(Path folder) throws IOException, OrtException {
    this(folder, new InferenceOptions());
  }

  public SentenceVectorsDL(Path folder, InferenceOptions options) throws IOException, OrtException {
    this(Export.in(folder), PoolingSettings.of(options, folder), options);
  }

  /** Gives the vector of {@code [CLS]}, as it is. */
  public SentenceVectorsDL(File model, File vocabulary) throws IOException, OrtException {
    this(model, vocabulary, new InferenceOptions());
  }

  public SentenceVectorsDL(File model, File vocabulary, InferenceOptions options)
      throws IOException, OrtException {
    this(Export.of(model, vocabulary), PoolingSettings.of(options), options);
  }

  private SentenceVectorsDL(Export export, PoolingSettings settings, InferenceOptions options)
      throws IOException, OrtException {
    model = new Transformer(export, Transformer.Task.VECTORS, Map.of(), options);
    this.settings = settings;
  }

  public float[] getVectors(String sentence) throws OrtException {
    return getAllVectors(List.of(sentence)).get(0);
  }

  /** Returns the vector of each sentence. The model is given the sentences in batches. */
  public List<float[]> getAllVectors(List<String> sentences) throws OrtException {
    List<int[]> texts = sentences.stream().map(model::encode).toList();
    List<Pool> pools =
        texts.stream().map(text -> new Pool(settings, text.length, model.width())).toList();
    model.run(texts, (window, scores) -> pools.get(window.text()).add(window, scores));
    return pools.stream().map(Pool::vector).toList();
  }

  @Override
  public void close() throws OrtException {
    model.close();
  }
}
