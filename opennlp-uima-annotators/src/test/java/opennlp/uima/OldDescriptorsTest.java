package opennlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import opennlp.uima.internal.Names;
import opennlp.uima.util.ClassPathResourceManager;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Descriptors as they are written for Apache OpenNLP: its class, parameter and resource names, few
 * parameters declared, its types, and models on the data path.
 */
class OldDescriptorsTest {
  private static final String SEGMENTS = "SentenceType=~Sentence TokenType=~Token ";

  @TempDir static Path models;

  @BeforeAll
  static void train() throws Exception {
    TinyModels tiny = new TinyModels(models);
    tiny.penn();
    tiny.chunks("MAXENT");
    tiny.names();
    tiny.parser();
    tiny.categories();
  }

  /**
   * Takes settings as {@code name=value}, and a resource as its key, interface and URL. {@code ~}
   * stands for the prefix of all names.
   */
  private static AnalysisEngine engine(String annotator, String settings, String... resource)
      throws Exception {
    StringBuilder declared = new StringBuilder();
    StringBuilder values = new StringBuilder();
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
      String[] parts = setting.split("=");
      declared.append(
          fill(
              "<configurationParameter><name>~%s</name><type>String</type></configurationParameter>",
              parts));
      values.append(
          fill(
              "<nameValuePair><name>~%s</name><value><string>%s</string></value></nameValuePair>",
              parts));
    }
    String xml =
        fill(
            """
            <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
              <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
              <primitive>true</primitive>
              <annotatorImplementationName>~%s</annotatorImplementationName>
              <analysisEngineMetaData>
                <name>Old</name>
                <configurationParameters>%s</configurationParameters>
                <configurationParameterSettings>%s</configurationParameterSettings>
                <typeSystemDescription><imports><import location="Types.xml"/></imports></typeSystemDescription>
              </analysisEngineMetaData>
              %s
            </analysisEngineDescription>
            """,
            annotator,
            declared.toString(),
            values.toString(),
            resource.length == 0 ? "" : binding(resource));
    ResourceManager manager = new ClassPathResourceManager();
    manager.setDataPathElements(models.toFile());
    XMLInputSource source =
        new XMLInputSource(
            new ByteArrayInputStream(xml.getBytes(UTF_8)),
            new File("src/test/resources/old-style"));
    return UIMAFramework.produceAnalysisEngine(
        UIMAFramework.getXMLParser().parseAnalysisEngineDescription(source), manager, null);
  }

  private static String binding(String... resource) {
    return fill(
        """
        <externalResourceDependencies><externalResourceDependency>
          <key>~%1$s</key><interfaceName>~%2$s</interfaceName>
        </externalResourceDependency></externalResourceDependencies>
        <resourceManagerConfiguration>
          <externalResources><externalResource>
            <name>Own</name>
            <fileResourceSpecifier><fileUrl>%3$s</fileUrl></fileResourceSpecifier>
            <implementationName>~%2$sImpl</implementationName>
          </externalResource></externalResources>
          <externalResourceBindings><externalResourceBinding>
            <key>~%1$s</key><resourceName>Own</resourceName>
          </externalResourceBinding></externalResourceBindings>
        </resourceManagerConfiguration>
        """,
        resource);
  }

  private static String fill(String template, String... values) {
    return String.format(Locale.ROOT, template, (Object[]) values).replace("~", "opennlp.uima.");
  }

  private static CAS run(AnalysisEngine... engines) throws Exception {
    CAS cas = TinyModels.tokens(engines[0].newCAS());
    for (AnalysisEngine engine : engines) {
      engine.process(cas);
    }
    return cas;
  }

  @ParameterizedTest
  @CsvSource({"SimpleTokenizer, Pay|$|4", "WhitespaceTokenizer, Pay|$4"})
  void tokenizersWithoutAModel(String annotator, String tokens) throws Exception {
    AnalysisEngine engine =
        engine(
            "tokenize." + annotator, "SentenceType=uima.tcas.DocumentAnnotation TokenType=~Token");
    assertThat(String.join("|", texts(Fixtures.run(engine, "Pay $4"), Names.TOKEN)))
        .isEqualTo(tokens);
  }

  @Test
  void taggerAndChunker() throws Exception {
    CAS cas =
        run(
            engine(
                "postag.POSTagger",
                SEGMENTS + "POSFeature=pos",
                "ModelName",
                "postag.POSModelResource",
                "file:penn.bin"),
            engine(
                "chunker.Chunker",
                SEGMENTS + "POSFeature=pos ChunkType=~Chunk ChunkTagFeature=chunkType",
                "ModelName",
                "chunker.ChunkerModelResource",
                "file:chunks.bin"));
    assertThat(labels(cas, Names.CHUNK + ":chunkType"))
        .containsExactly("NP", "VP", "NP", "NP", "VP", "NP");
  }

  @Test
  void nameFinder() throws Exception {
    CAS cas =
        run(
            engine(
                "namefind.NameFinder",
                SEGMENTS + "NameType=~Person TokenPatternOptimization=true",
                "ModelName",
                "namefind.TokenNameFinderModelResource",
                "file:names.bin"));
    assertThat(texts(cas, Names.PERSON)).containsExactly("Ana Ruiz", "boats", "Oslo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lists/names.xml", "file:lists/names.xml"})
  void aResourceIsFoundOnTheClassPathEitherWay(String url) throws Exception {
    assertThat(texts(run(listed(url)), Names.PERSON)).containsExactly("Ana Ruiz", "Oslo");
  }

  private static AnalysisEngine listed(String url) throws Exception {
    return engine(
        "namefind.DictionaryNameFinder",
        SEGMENTS + "NameType=~Person",
        "Dictionary",
        "dictionary.DictionaryResource",
        url);
  }

  @Test
  void aResourceThatIsNowhereIsNamed() {
    assertThatThrownBy(() -> listed("file:lists/absent.xml"))
        .cause()
        .hasMessageContaining("file:lists/absent.xml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lists/names.xml", "file:lists/names.xml"})
  void aParameterFindsAFileOnTheClassPathEitherWay(String name) throws Exception {
    CAS cas =
        run(
            engine(
                "namefind.DictionaryNameFinder", SEGMENTS + "NameType=~Person Dictionary=" + name));
    assertThat(texts(cas, Names.PERSON)).containsExactly("Ana Ruiz", "Oslo");
  }

  @Test
  void parser() throws Exception {
    CAS cas =
        run(
            engine(
                "parser.Parser",
                SEGMENTS
                    + "ParseType=~Parse TypeFeature=parseType ChildrenFeature=children ProbabilityFeature=prob",
                "ModelName",
                "parser.ParserModelResource",
                "file:parser.bin"));
    assertThat(texts(cas, Names.PARSE)).hasSize(30).contains("saw the boats");
  }

  @Test
  void categorizer() throws Exception {
    CAS cas =
        run(
            engine(
                "doccat.DocumentCategorizer",
                "TokenType=~Token doccat.CategoryType=my.Fact doccat.CategoryFeature=text",
                "ModelName",
                "doccat.DoccatModelResource",
                "file:categories.bin"));
    assertThat(labels(cas, "my.Fact:text")).containsExactly("sea");
    assertThat(texts(cas, "my.Fact")).containsExactly(TinyModels.TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TokenType=~Token", ""})
  void languageDetectorWithACategorizerModel(String settings) throws Exception {
    CAS cas =
        run(
            engine(
                "doccat.LanguageDetector",
                settings,
                "ModelName",
                "doccat.DoccatModelResource",
                "file:categories.bin"));
    assertThat(cas.getDocumentLanguage()).isEqualTo("sea");
  }

  @ParameterizedTest
  @CsvSource({"en, 300", "en-US, 0", "x-unspecified, 0"})
  void normalizer(String language, String value) throws Exception {
    AnalysisEngine engine =
        engine(
            "normalizer.Normalizer",
            "NameType=my.Fact normalizer.StructureFeature=number Dictionary=lists/values.xml");
    CAS cas = engine.newCAS();
    cas.setDocumentText("Oslo");
    cas.setDocumentLanguage(language);
    Fixtures.mark(cas, "my.Fact", 0, 4);

    engine.process(cas);

    assertThat(labels(cas, "my.Fact:number")).containsExactly(value);
  }
}
