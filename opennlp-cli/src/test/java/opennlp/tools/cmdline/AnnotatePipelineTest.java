package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.CustomResourceSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.Resource_ImplBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotatePipelineTest {
  private static final String OWN =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>true</primitive>
        <annotatorImplementationName>opennlp.tools.cmdline.AnnotatePipelineTest$Diary</annotatorImplementationName>
        <analysisEngineMetaData>
          <name>Own</name>
          <typeSystemDescription><types><typeDescription>
            <name>org.example.Entry</name><supertypeName>uima.tcas.Annotation</supertypeName>
          </typeDescription></types></typeSystemDescription>
          <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
          </operationalProperties>
        </analysisEngineMetaData>
      </analysisEngineDescription>
      """;

  @TempDir Path root;

  /** Marks each text, and in the end writes those it has seen to the file that the first names. */
  public static final class Diary extends CasAnnotator_ImplBase {
    private final List<String> seen = new ArrayList<>();

    @Override
    public void process(CAS cas) {
      if (cas.getDocumentText().equals("fail")) {
        throw new IllegalStateException("no such day");
      }
      seen.add(cas.getDocumentText());
      cas.addFsToIndexes(
          cas.createAnnotation(cas.getTypeSystem().getType("org.example.Entry"), 0, 1));
    }

    @Override
    public void collectionProcessComplete() {
      if (seen.size() > 1) {
        try {
          Files.write(Path.of(seen.get(0)), seen.subList(1, seen.size()));
        } catch (IOException e) {
          throw new AssertionError(e);
        }
      }
    }
  }

  /** Fails at the end of the collection, and again when it is destroyed. */
  public static final class Clumsy extends CasAnnotator_ImplBase {
    @Override
    public void process(CAS cas) {}

    @Override
    public void collectionProcessComplete() {
      throw new IllegalStateException("the disk is full");
    }

    @Override
    public void destroy() {
      throw new IllegalStateException("already closed");
    }
  }

  /** A resource that deletes its file when it is destroyed. */
  public static final class Lock extends Resource_ImplBase {
    private File file;

    @Override
    public boolean initialize(ResourceSpecifier specifier, Map<String, Object> more) {
      file = new File(((CustomResourceSpecifier) specifier).getParameters()[0].getValue());
      return true;
    }

    @Override
    public void destroy() {
      file.delete();
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(root.resolve(name), text);
  }

  private Path zip(String... namesAndTexts) throws IOException {
    Path file = root.resolve("own.pear");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void theSuitesAggregateGivesWhatAllLayersGive() {
    String text = "Ana Ruiz left Oslo. She paid $40.";

    Run run = Run.annotate(text, "-pipeline", "../descriptors/OpenNlpTextAnalyzer.xml");

    assertThat(run.out())
        .contains("# constituency = (TOP", "NE=B-person")
        .isEqualTo(Run.annotate(text, "-layers", "all").out());
  }

  @Test
  void aPearIsInstalledAndRun() throws IOException {
    String install =
        """
        <COMPONENT_INSTALLATION_DESCRIPTOR>
          <SUBMITTED_COMPONENT>
            <ID>own</ID><NAME>own</NAME><DESC>$main_root/desc/Own.xml</DESC>
            <DEPLOYMENT>standard</DEPLOYMENT>
          </SUBMITTED_COMPONENT>
          <INSTALLATION/>
        </COMPONENT_INSTALLATION_DESCRIPTOR>
        """;
    Path pear = zip("metadata/install.xml", install, "desc/Own.xml", OWN);

    Run run = Run.annotate("Monday", "-pipeline", pear, "-format", "xmi");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("<example:Entry", "sofaString=\"Monday\"");
  }

  @Test
  void aConsumerSeesAllDocumentsInOrderAndThenTheEnd() throws IOException {
    Path in = Files.createDirectory(root.resolve("in"));
    Path diary = root.resolve("diary");
    List<String> texts = List.of(diary.toString(), "one", "fail", "two", "three");
    for (int i = 0; i < texts.size(); i++) {
      write("in/" + i, texts.get(i));
    }
    Path own = write("Own.xml", OWN);

    Run run = Run.annotate("", "-pipeline", own, "-format", "xmi", "-threads", 4, "-out", in, in);

    assertThat(run.err()).contains(in.resolve("2") + ": ", "no such day", "1 of 5");
    assertThat(Files.readAllLines(diary)).containsExactly("one", "two", "three");
  }

  @Test
  void resourcesAreDestroyedEvenIfTheEnginesFailAtTheEnd() throws IOException {
    Path lock = write("lock", "");
    String resource =
        """
        </analysisEngineMetaData>
        <resourceManagerConfiguration><externalResources><externalResource>
          <name>Lock</name>
          <customResourceSpecifier>
            <resourceClassName>opennlp.tools.cmdline.AnnotatePipelineTest$Lock</resourceClassName>
            <parameters><parameter name="file" value="LOCK"/></parameters>
          </customResourceSpecifier>
        </externalResource></externalResources></resourceManagerConfiguration>
        """
            .replace("LOCK", lock.toString());
    String clumsy = OWN.replace("$Diary", "$Clumsy").replace("</analysisEngineMetaData>", resource);

    Run run = Run.annotate("Hi.", "-pipeline", write("Own.xml", clumsy), "-format", "xmi");

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains("Cannot finish", "the disk is full").doesNotContain("\tat ");
    assertThat(lock).doesNotExist();
  }

  @Test
  void conlluNeedsTheSuitesTokens() throws IOException {
    assertThat(Run.annotate("Hi.", "-pipeline", write("Own.xml", OWN)).err())
        .contains("-format xmi");
    assertThat(Run.annotate("Hi.", "-pipeline", "../descriptors/SentenceDetector.xml").err())
        .contains("found no tokens");
  }

  @Test
  void aPipelineThatCannotRunIsExplained() throws IOException {
    assertRefused(root.resolve("gone.xml"), "gone.xml");
    assertRefused(write("Cut.xml", "<a>\n<b>"), "Cut.xml:2: ");
    assertRefused(write("Lost.xml", OWN.replace("$Diary", "$Lost")), "CLASSPATH");
    String multiplier =
        OWN.replace("</operationalP", "<outputsNewCASes>true</outputsNewCASes></operationalP");
    assertRefused(write("Many.xml", multiplier), "puts out new CASes");
    assertRefused(zip("readme", "Hello"), "own.pear: cannot be installed");
    assertRefused(Path.of("../descriptors/TextReader.xml"), "describes a reader");
    assertThat(Run.annotate("", "-pipeline", "Own.xml", "-layers", "tokens").status()).isEqualTo(1);
  }

  private static void assertRefused(Path pipeline, String message) {
    Run run = Run.annotate("Hi.", "-pipeline", pipeline);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }
}
