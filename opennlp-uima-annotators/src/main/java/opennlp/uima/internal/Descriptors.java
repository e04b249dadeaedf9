package opennlp.uima.internal;

import java.io.IOException;
import java.net.URL;
import java.util.Objects;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;

/** The XML descriptors in this jar, by their file names without the extension. */
public final class Descriptors {
  /** The aggregate of all layers. */
  public static final String ANALYZER = "OpenNlpTextAnalyzer";

  private Descriptors() {}

  public static URL locate(String name) {
    return Objects.requireNonNull(
        Descriptors.class.getResource("/opennlp/uima/descriptors/" + name + ".xml"), name);
  }

  public static AnalysisEngineDescription parse(String name)
      throws IOException, InvalidXMLException {
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(new XMLInputSource(locate(name)));
  }
}
