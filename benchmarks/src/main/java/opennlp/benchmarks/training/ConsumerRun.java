package opennlp.benchmarks.training;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.io.IOException;
import opennlp.uima.reader.ConlluReader;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.pipeline.SimplePipeline;

/** One JVM's job: to train a model from a CoNLL-U file, in a UIMA pipeline. */
public final class ConsumerRun {
  private ConsumerRun() {}

  /** Takes the name of a trainer's descriptor, an algorithm, the corpus file and the model file. */
  public static void main(String[] args) throws IOException, UIMAException {
    SimplePipeline.runPipeline(
        createReaderDescription(ConlluReader.class, ConlluReader.PARAM_SOURCE, args[2]),
        createEngineDescription(
            "opennlp.uima.descriptors." + args[0],
            "opennlp.uima.Algorithm",
            args[1],
            "opennlp.uima.ModelName",
            args[3]));
  }
}
