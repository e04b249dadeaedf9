package opennlp.uima;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import opennlp.uima.internal.Names;
import opennlp.uima.reader.BratReader;
import opennlp.uima.reader.ConlluReader;
import opennlp.uima.reader.TextReader;
import opennlp.uima.reader.XmiReader;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.junit.jupiter.api.Test;

/**
 * {@link TrainingRoundTripTest} and {@link ReadersTest} run the descriptors that this generates.
 */
class TrainingDescriptorsTest {
  @Test
  void eachDescriptorIsWhatItsComponentDeclares() throws Exception {
    Map<String, String> expected = new TreeMap<>();
    for (Trainable task : Trainable.values()) {
      AnalysisEngineDescription trainer =
          Descriptors.describe(task.trainer, Names.MODEL, task.modelName());
      if (task == Trainable.XPOS) {
        Lessons.set(trainer, "POSFeature", "xpos").getMetaData().setName(task.descriptor);
        for (TypeOrFeature input :
            trainer.getAnalysisEngineMetaData().getCapabilities()[0].getInputs()) {
          input.setName(input.getName().replace(Names.POS, Names.XPOS));
        }
      }
      expected.put(task.descriptor + ".xml", Descriptors.toXml(trainer, task.trainer));
    }
    for (var reader :
        List.of(TextReader.class, XmiReader.class, ConlluReader.class, BratReader.class)) {
      expected.put(
          reader.getSimpleName() + ".xml",
          Descriptors.ofReader(reader, TextReader.PARAM_SOURCE, "corpus"));
    }

    Descriptors.assertCurrent(expected);
  }
}
