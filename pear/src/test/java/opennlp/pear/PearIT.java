package opennlp.pear;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.uima.Name;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.QuantityFinder;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.XPOSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** Installs, verifies and runs the PEAR, and one that Ant builds, in a JVM that has only UIMA. */
class PearIT {
  private static Path folder;
  private static List<String> alone;

  @BeforeAll
  static void runTheHost(@TempDir Path temporary) throws Exception {
    folder = Files.createDirectory(temporary.resolve("a folder"));
    new Models(Files.createDirectory(folder.resolve("my models")))
        .names("our ships.bin", "en", "Nautilus", "ship");
    Ant.run(Ant.SUITE, folder, Map.of("models", "my models", "id", "org.example.Ships"));
    Files.writeString(folder.resolve("Host.xml"), example("xml"));
    Path classes = folder.resolve("classes");
    Path host = Path.of("opennlp/pear/Host.class");
    Files.createDirectories(classes.resolve(host).getParent());
    Files.copy(origin(Host.class).resolve(host), classes.resolve(host));
    Path log = folder.resolve("log");

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(
                    File.pathSeparator,
                    classes.toString(),
                    origin(UIMAFramework.class).toString(),
                    origin(Logger.class).toString()),
                Host.class.getName(),
                Ant.MAVENS_PEAR.toString(),
                "OpenNlpTextAnalyzer.pear")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    int status = process.waitFor();
    assertThat(status).as("%s", Files.readString(log)).isZero();
    alone = Files.readAllLines(folder.resolve("alone.txt"));
  }

  private static Path origin(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static String example(String language) throws IOException {
    Matcher code =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Ant.SUITE.resolve("docs/pear.md")));
    assertThat(code.find()).isTrue();
    return code.group(1);
  }

  @Test
  void theInstalledPearWritesEveryLayer() {
    assertThat(String.join("\n", alone))
        .contains("Sentence [Ana Ruiz left Oslo on 3 May 2024.]", "Date [3 May 2024]")
        .contains("Person [Ana Ruiz]", "Location [Oslo]", "Money [$40]")
        .containsPattern("Token \\[paid].* pos=VERB")
        .containsPattern("Token \\[paid].* xpos=VBD")
        .containsPattern("Token \\[paid].* lemma=pay")
        .containsPattern("Chunk \\[Ana Ruiz].* chunkType=NP")
        .containsPattern("Parse \\[left Oslo on 3 May 2024].* parseType=VP")
        .containsPattern("Mention \\[Ana Ruiz].* chain=1")
        .containsPattern("Mention \\[She].* chain=1");
  }

  @Test
  void uimaFitGivesTheSameAnnotations() throws Exception {
    CAS cas =
        Host.run(
            createEngineDescription(
                createEngineDescription(SentenceDetector.class),
                createEngineDescription(Tokenizer.class),
                createEngineDescription(POSTagger.class),
                createEngineDescription(XPOSTagger.class),
                createEngineDescription(Lemmatizer.class),
                createEngineDescription(Chunker.class),
                createEngineDescription(NameFinder.class),
                createEngineDescription(QuantityFinder.class),
                createEngineDescription(Parser.class),
                createEngineDescription(Coreferencer.class)));

    assertThat(Host.annotations(cas)).isEqualTo(alone);
  }

  @Test
  void theXmlAggregateGivesTheSameAnnotations() throws Exception {
    File xml = Ant.SUITE.resolve("descriptors/OpenNlpTextAnalyzer.xml").toFile();

    CAS cas =
        Host.run(UIMAFramework.getXMLParser().parseResourceSpecifier(new XMLInputSource(xml)));

    assertThat(Host.annotations(cas)).isEqualTo(alone);
  }

  @Test
  void twoPearsAndTheirHostKeepTheirOwnResources() throws IOException {
    List<String> both = Files.readAllLines(folder.resolve("aggregate.txt"));

    assertThat(both).filteredOn(line -> !line.contains("nameType=ship")).isEqualTo(alone);
    assertThat(both).anyMatch(line -> line.matches("Name \\[Nautilus].* nameType=ship.*"));
  }

  @Test
  void aHostWithTheTypeSystemJarReadsTheResultThroughItsOwnClasses() throws Exception {
    PackageBrowser ships = new PackageBrowser(folder.resolve("pears/org.example.Ships").toFile());

    CAS cas = Host.run(Host.specifier(ships));

    assertThat(cas.select(Name.class).map(Name::getCoveredText)).containsExactly("Nautilus");
  }

  @Test
  void theJavaExampleOfTheManualIsWhatTheHostRuns() throws IOException {
    assertThat(Files.readString(Path.of("src/test/java/opennlp/pear/Host.java")))
        .containsIgnoringWhitespaces(example("java"));
  }

  @Test
  void itHoldsNoJarOfTheHostAndEveryLicence() throws IOException {
    List<String> entries = Ant.entries(Ant.MAVENS_PEAR);

    assertThat(entries)
        .noneMatch(name -> name.matches("lib/(uimaj|slf4j|ant|junit).*"))
        .contains("LICENSE", "NOTICE", "licenses/opennlp-models-en/NOTICE");
    assertThat(entries)
        .filteredOn(name -> name.matches("lib/(?!opennlp-).*"))
        .contains("lib/uimafit-core.jar")
        .map(jar -> jar.replaceFirst("lib/(.*)\\.jar", "(?i)licenses/$1/license.*"))
        .allSatisfy(licence -> assertThat(entries).anyMatch(name -> name.matches(licence)));
  }
}
