package opennlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.resource.ExternalResourceDependency;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** Generates descriptors from components, and compares them with the files in descriptors/. */
public final class Descriptors {
  public static final Path FOLDER = Path.of("../descriptors");

  private Descriptors() {}

  /** Takes parameter names and values in turn, for those that differ from the defaults. */
  public static String generate(Class<? extends AnalysisComponent> annotator, Object... settings)
      throws Exception {
    return toXml(describe(annotator, settings), annotator);
  }

  static AnalysisEngineDescription describe(
      Class<? extends AnalysisComponent> annotator, Object... settings) throws Exception {
    return tidy(createEngineDescription(annotator, types(), settings));
  }

  static String ofReader(Class<? extends CollectionReader> reader, Object... settings)
      throws Exception {
    return toXml(tidy(createReaderDescription(reader, types(), settings)), reader);
  }

  private static TypeSystemDescription types() {
    var factory = UIMAFramework.getResourceSpecifierFactory();
    Import types = factory.createImport();
    types.setLocation("TypeSystem.xml");
    TypeSystemDescription typeSystem = factory.createTypeSystemDescription();
    typeSystem.setImports(types);
    return typeSystem;
  }

  private static <T extends ResourceCreationSpecifier> T tidy(T description) {
    ProcessingResourceMetaData metaData = (ProcessingResourceMetaData) description.getMetaData();
    metaData.setTypePriorities(null);
    metaData.setFsIndexCollection(null);
    // uimaFIT lists these in the order of reflection and hashing.
    Arrays.sort(
        metaData.getConfigurationParameterDeclarations().getConfigurationParameters(),
        Comparator.comparing(ConfigurationParameter::getName));
    Arrays.sort(
        metaData.getConfigurationParameterSettings().getParameterSettings(),
        Comparator.comparing(NameValuePair::getName));
    Arrays.sort(
        description.getExternalResourceDependencies(),
        Comparator.comparing(ExternalResourceDependency::getKey));
    return description;
  }

  static String toXml(ResourceCreationSpecifier description, Class<?> annotator) throws Exception {
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    return xml.toString()
        .replaceAll("\\s*\n", "\n")
        .replaceFirst(
            "\\?>\\s*",
            "?>\n<!-- Generated from " + annotator.getName() + " by DescriptorsTest. -->\n");
  }

  /**
   * Takes the text that each file should have. Leaves those in target/descriptors, to be copied.
   */
  public static void assertCurrent(Map<String, String> expected) throws IOException {
    assertCurrent(FOLDER, expected);
  }

  static void assertCurrent(Path folder, Map<String, String> expected) throws IOException {
    Path generated = Files.createDirectories(Path.of("target").resolve(folder.getFileName()));
    for (var file : expected.entrySet()) {
      Files.writeString(generated.resolve(file.getKey()), file.getValue());
    }
    for (String file : expected.keySet()) {
      assertThat(folder.resolve(file))
          .as(
              "To update, copy opennlp-uima-annotators/target/%1$s/* to %1$s/",
              folder.getFileName())
          .usingCharset(UTF_8)
          .hasSameTextualContentAs(generated.resolve(file), UTF_8);
    }
  }
}
