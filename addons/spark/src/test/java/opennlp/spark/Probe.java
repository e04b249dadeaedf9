package opennlp.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.SharedResourceObject;

/** A user's annotator. It logs what each JVM does with it, and fails on the word "poison". */
public final class Probe extends CasAnnotator_ImplBase {
  private static final String DESCRIPTOR =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>false</primitive>
        <delegateAnalysisEngineSpecifiers>
          <delegateAnalysisEngine key="Suite">
            <import name="opennlp.uima.descriptors.DELEGATE"/>
          </delegateAnalysisEngine>
          <delegateAnalysisEngine key="Probe">
            <analysisEngineDescription>
              <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
              <primitive>true</primitive>
              <annotatorImplementationName>opennlp.spark.Probe</annotatorImplementationName>
              <analysisEngineMetaData><name>Probe</name></analysisEngineMetaData>
              <externalResourceDependencies>
                <externalResourceDependency><key>Model</key></externalResourceDependency>
              </externalResourceDependencies>
            </analysisEngineDescription>
          </delegateAnalysisEngine>
        </delegateAnalysisEngineSpecifiers>
        <analysisEngineMetaData>
          <name>Probed</name>
          <flowConstraints><fixedFlow><node>Probe</node><node>Suite</node></fixedFlow></flowConstraints>
          <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
          </operationalProperties>
        </analysisEngineMetaData>
        <resourceManagerConfiguration>
          <externalResources>
            <externalResource>
              <name>ProbeModel</name>
              <fileResourceSpecifier><fileUrl>LOG</fileUrl></fileResourceSpecifier>
              <implementationName>opennlp.spark.Probe$Model</implementationName>
            </externalResource>
          </externalResources>
          <externalResourceBindings>
            <externalResourceBinding>
              <key>Probe/Model</key>
              <resourceName>ProbeModel</resourceName>
            </externalResourceBinding>
          </externalResourceBindings>
        </resourceManagerConfiguration>
      </analysisEngineDescription>
      """;

  /** Is loaded as a model is, and keeps the log in its file. */
  public static final class Model implements SharedResourceObject {
    private Path log;

    @Override
    public void load(DataResource file) {
      log = Path.of(file.getUri());
      note("load");
    }

    void note(String event) {
      try {
        String line = event + " " + ProcessHandle.current().pid() + "\n";
        Files.writeString(log, line, StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Writes an aggregate of the probe and one of the suite's descriptors, and starts its log. */
  static Path describe(Path descriptor, String delegate) throws IOException {
    Path log = Files.createFile(log(descriptor));
    return Files.writeString(
        descriptor,
        DESCRIPTOR.replace("DELEGATE", delegate).replace("LOG", log.toUri().toString()));
  }

  /** Returns the process of each load, document or destroy. */
  static List<String> events(Path descriptor, String event) throws IOException {
    return Files.readAllLines(log(descriptor)).stream()
        .filter(line -> line.startsWith(event))
        .map(line -> line.substring(event.length() + 1))
        .toList();
  }

  private static Path log(Path descriptor) {
    return Path.of(descriptor + ".log");
  }

  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    model().note("document");
    if (cas.getDocumentText().contains("poison")) {
      throw new AnalysisEngineProcessException(new IOException("This text is poisoned."));
    }
  }

  @Override
  public void destroy() {
    model().note("destroy");
  }

  private Model model() {
    try {
      return (Model) getContext().getResourceObject("Model");
    } catch (ResourceAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
