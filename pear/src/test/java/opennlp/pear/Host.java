package opennlp.pear;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.ArrayFS;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.FileResourceSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.util.XMLInputSource;

/** A user's program that knows nothing but UIMA. It works in the current folder. */
final class Host {
  static final String TEXT =
      "Ana Ruiz left Oslo on 3 May 2024.\n\nShe paid $40 for the café's Nautilus.";

  private Host() {}

  /** Takes the suite's PEAR and one with another ID. */
  public static void main(String[] args) throws Exception {
    alone(new File(args[0]), TEXT);
    inAggregate(PackageInstaller.installPackage(new File("pears"), new File(args[1]), true));
  }

  private static void alone(File pear, String text) throws Exception {
    PackageBrowser installed = PackageInstaller.installPackage(new File("pears"), pear, true);
    XMLInputSource source = new XMLInputSource(new File(installed.getComponentPearDescPath()));
    ResourceSpecifier specifier = UIMAFramework.getXMLParser().parseResourceSpecifier(source);
    AnalysisEngine analyzer = UIMAFramework.produceAnalysisEngine(specifier);
    CAS cas = analyzer.newCAS();
    cas.setDocumentText(text);
    analyzer.process(cas);

    Files.write(Path.of("alone.txt"), annotations(cas));
  }

  /** Gives Host.xml a second PEAR, and a resource with a name that the suite's aggregate uses. */
  private static void inAggregate(PackageBrowser second) throws Exception {
    AnalysisEngineDescription host =
        UIMAFramework.getXMLParser().parseAnalysisEngineDescription(new XMLInputSource("Host.xml"));
    host.getDelegateAnalysisEngineSpecifiersWithImports().put("Ships", specifier(second));
    ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
    var flow = factory.createFixedFlow();
    flow.setFixedFlow(new String[] {"OpenNlp", "Ships"});
    host.getAnalysisEngineMetaData().setFlowConstraints(flow);
    FileResourceSpecifier file = factory.createFileResourceSpecifier();
    file.setFileUrl("file:Host.xml");
    ExternalResourceDescription resource = factory.createExternalResourceDescription();
    resource.setName("SentenceModel");
    resource.setResourceSpecifier(file);
    host.setResourceManagerConfiguration(factory.createResourceManagerConfiguration());
    host.getResourceManagerConfiguration().addExternalResource(resource);

    Files.write(Path.of("aggregate.txt"), annotations(run(host)));
  }

  static ResourceSpecifier specifier(PackageBrowser installed) throws Exception {
    return UIMAFramework.getXMLParser()
        .parseResourceSpecifier(new XMLInputSource(new File(installed.getComponentPearDescPath())));
  }

  static CAS run(ResourceSpecifier specifier) throws Exception {
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(specifier);
    CAS cas = engine.newCAS();
    cas.setDocumentText(TEXT);
    engine.process(cas);
    return cas;
  }

  /** Returns a sorted line for each annotation, with all its features. */
  static List<String> annotations(CAS cas) {
    List<String> lines = new ArrayList<>();
    for (AnnotationFS annotation : cas.getAnnotationIndex()) {
      StringBuilder line = new StringBuilder(annotation.getType().getShortName());
      line.append(" [").append(annotation.getCoveredText().replace('\n', ' ')).append(']');
      for (Feature feature : annotation.getType()) {
        if (feature.getRange().isPrimitive()) {
          line.append(' ').append(feature.getShortName()).append('=');
          line.append(annotation.getFeatureValueAsString(feature));
        } else if (annotation.getFeatureValue(feature) instanceof ArrayFS<?> children) {
          for (FeatureStructure child : children.toArray()) {
            line.append(" child=").append(((AnnotationFS) child).getEnd());
          }
        }
      }
      lines.add(line.toString());
    }
    return lines.stream().sorted().toList();
  }
}
