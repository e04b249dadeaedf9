package opennlp.pear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import opennlp.uima.internal.Descriptors;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;

/**
 * What a PEAR runs.
 *
 * @param aggregate imports its delegates from the suite's descriptors, and names each model by its
 *     path below the data path
 * @param ownModels the user's files by those paths. All other models are the suite's
 * @param ownLicences the files that state the terms of the user's models
 */
record Analyzer(
    AnalysisEngineDescription aggregate, Map<String, Path> ownModels, List<Path> ownLicences) {
  static Analyzer english() throws IOException, InvalidXMLException {
    return new Analyzer(Descriptors.parse(Descriptors.ANALYZER), Map.of(), List.of());
  }
}
