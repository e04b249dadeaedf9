package opennlp.pear;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import opennlp.engine.container.AtomicFile;
import opennlp.uima.internal.Descriptors;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.FileResourceSpecifier;
import org.apache.uima.resource.metadata.ExternalResourceBinding;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;
import org.xml.sax.SAXException;

/** The files of a PEAR. The same inputs give the same bytes. */
final class PearArchive {
  private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
  private static final String MODELS_JAR = "opennlp-models-en.jar";

  /**
   * A PEAR's own classes come first, so a second UIMA or logger would not link with the host's, and
   * JCas classes, which the annotators do not need, would hide the host's.
   */
  private static final String HOST_JARS = "(uimaj-|slf4j-|opennlp-typesystem).*";

  private interface Source {
    InputStream open() throws IOException;
  }

  private final Map<String, Source> entries = new TreeMap<>();

  PearArchive(Path suite, String id, Analyzer analyzer, List<Path> ownJars) throws IOException {
    Path jars = suite.resolve("pear/target/lib");
    addFile("LICENSE", suite.resolve("LICENSE"));
    addText("NOTICE", template("NOTICE"));
    addText(
        "metadata/install.xml",
        template("install.xml").replace("@ID@", id).replace("@CLASSPATH@", addJars(jars, ownJars)));
    addModels(analyzer, jars.resolve(MODELS_JAR));
    qualifyResources(analyzer.aggregate().getResourceManagerConfiguration(), id);
    addDescriptors(analyzer.aggregate());
  }

  static boolean isLicence(String fileName) {
    return fileName.matches("(?i)(licen[cs]e|notice|copying)[^/]*");
  }

  /** Returns the class path. At run time UIMA ignores a jar that is not on it. */
  private String addJars(Path folder, List<Path> ownJars) throws IOException {
    StringJoiner classPath = new StringJoiner(";");
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path jar : jars.sorted().toList()) {
        String name = jar.getFileName().toString();
        if (name.endsWith(".jar") && !name.matches(HOST_JARS) && !name.equals(MODELS_JAR)) {
          addFile("lib/" + name, jar);
          addLicences(jar);
          classPath.add("$main_root/lib/" + name);
        }
      }
    }
    for (Path jar : ownJars) {
      addFile("lib/own/" + jar.getFileName(), jar);
      classPath.add("$main_root/lib/own/" + jar.getFileName());
    }
    return classPath.toString();
  }

  private void addLicences(Path jar) throws IOException {
    String folder = "licenses/" + jar.getFileName().toString().replaceFirst("\\.jar$", "/");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replaceFirst("^META-INF/", "");
        if (isLicence(name)) {
          addBytes(folder + name, zip.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  private void addModels(Analyzer analyzer, Path modelsJar) throws IOException {
    ExternalResourceDescription[] models =
        analyzer.aggregate().getResourceManagerConfiguration().getExternalResources();
    for (ExternalResourceDescription model : models) {
      String path = ((FileResourceSpecifier) model.getResourceSpecifier()).getFileUrl();
      Path own = analyzer.ownModels().get(path);
      if (own == null) {
        entries.put("models/" + path, () -> resource("/" + path));
      } else {
        addFile("models/" + path, own);
      }
    }
    if (models.length > analyzer.ownModels().size()) {
      addLicences(modelsJar);
    }
    for (Path licence : analyzer.ownLicences()) {
      addFile("licenses/models/" + licence.getFileName(), licence);
    }
  }

  // A host and all its PEARs share one registry, in which the first resource of a name wins. With
  // a name such as SentenceModel, an annotator could get another component's model.
  private static void qualifyResources(ResourceManagerConfiguration resources, String id) {
    for (ExternalResourceDescription resource : resources.getExternalResources()) {
      resource.setName(id + "." + resource.getName());
    }
    for (ExternalResourceBinding binding : resources.getExternalResourceBindings()) {
      binding.setResourceName(id + "." + binding.getResourceName());
    }
  }

  private void addDescriptors(AnalysisEngineDescription aggregate) throws IOException {
    entries.put("desc/TypeSystem.xml", () -> resource("/opennlp/uima/TypeSystem.xml"));
    for (MetaDataObject delegate :
        aggregate.getDelegateAnalysisEngineSpecifiersWithImports().values()) {
      String file = ((Import) delegate).getLocation();
      entries.put("desc/" + file, Descriptors.locate(file.replaceFirst("\\.xml$", ""))::openStream);
    }
    StringWriter xml = new StringWriter();
    try {
      aggregate.toXML(xml, true);
    } catch (SAXException e) {
      throw new IOException("The aggregate cannot be written: " + e.getMessage(), e);
    }
    addText("desc/" + Descriptors.ANALYZER + ".xml", xml.toString().replaceAll("\\s*\n", "\n"));
  }

  private void addFile(String name, Path file) {
    entries.put(name, () -> Files.newInputStream(file));
  }

  private void addText(String name, String text) {
    addBytes(name, text.getBytes(UTF_8));
  }

  private void addBytes(String name, byte[] bytes) {
    entries.put(name, () -> new ByteArrayInputStream(bytes));
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(PearArchive.class.getResourceAsStream(name), name);
  }

  private static String template(String name) throws IOException {
    try (InputStream in = resource(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  void write(Path pear) throws IOException {
    AtomicFile.write(pear, this::writeTo);
  }

  private void writeTo(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, Source> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        // Jars and models are zip archives already.
        boolean packed = file.getKey().matches("(lib|models)/.*");
        zip.setLevel(packed ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(entry);
        try (InputStream in = file.getValue().open()) {
          in.transferTo(zip);
        }
      }
    }
  }
}
