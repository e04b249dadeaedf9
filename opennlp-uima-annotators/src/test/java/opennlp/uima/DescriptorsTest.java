package opennlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.uima.Fixtures.SENTENCE;
import static opennlp.uima.Fixtures.TOKEN;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.langdetect.LanguageDetector;
import opennlp.uima.lemmatizer.DictionaryLemmatizer;
import opennlp.uima.lemmatizer.LemmaDictionaryResourceImpl;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.QuantityFinder;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.XPOSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.SimpleTokenizer;
import opennlp.uima.tokenize.Tokenizer;
import opennlp.uima.tokenize.WhitespaceTokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.resource.ExternalResourceDependency;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptorsTest {
  private static final Path FOLDER = Path.of("../descriptors");
  private static final Path AGGREGATE = FOLDER.resolve("OpenNlpTextAnalyzer.xml");
  private static final String TEXT = "Results\n\nThe dogs barked. Cats were sleeping.";
  private static final Map<String, Class<? extends AnalysisComponent>> ANNOTATORS =
      Map.ofEntries(
          Map.entry("SentenceDetector.xml", SentenceDetector.class),
          Map.entry("Tokenizer.xml", Tokenizer.class),
          Map.entry("SimpleTokenizer.xml", SimpleTokenizer.class),
          Map.entry("WhitespaceTokenizer.xml", WhitespaceTokenizer.class),
          Map.entry("PosTagger.xml", POSTagger.class),
          Map.entry("XposTagger.xml", XPOSTagger.class),
          Map.entry("Lemmatizer.xml", Lemmatizer.class),
          Map.entry("DictionaryLemmatizer.xml", DictionaryLemmatizer.class),
          Map.entry("LanguageDetector.xml", LanguageDetector.class),
          Map.entry("Chunker.xml", Chunker.class),
          Map.entry("NameFinder.xml", NameFinder.class),
          Map.entry("QuantityFinder.xml", QuantityFinder.class),
          Map.entry("Parser.xml", Parser.class),
          Map.entry("Coreferencer.xml", Coreferencer.class));

  @Test
  void eachDescriptorIsWhatItsAnnotatorDeclares() throws Exception {
    Path generated = Files.createDirectories(Path.of("target/descriptors"));
    for (var annotator : ANNOTATORS.entrySet()) {
      Files.writeString(generated.resolve(annotator.getKey()), generate(annotator.getValue()));
    }

    for (String file : ANNOTATORS.keySet()) {
      assertThat(FOLDER.resolve(file))
          .as("To update, copy opennlp-uima-annotators/target/descriptors/* to descriptors/")
          .usingCharset(UTF_8)
          .hasSameTextualContentAs(generated.resolve(file), UTF_8);
    }
    assertThat(FOLDER.toFile().list())
        .as("Every descriptor has a test")
        .hasSize(ANNOTATORS.size() + 2);
  }

  private static String generate(Class<? extends AnalysisComponent> annotator) throws Exception {
    var factory = UIMAFramework.getResourceSpecifierFactory();
    Import types = factory.createImport();
    types.setLocation("TypeSystem.xml");
    TypeSystemDescription typeSystem = factory.createTypeSystemDescription();
    typeSystem.setImports(types);
    AnalysisEngineDescription description = createEngineDescription(annotator, typeSystem);
    AnalysisEngineMetaData metaData = description.getAnalysisEngineMetaData();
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
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    return xml.toString()
        .replaceAll("\\s*\n", "\n")
        .replaceFirst(
            "\\?>\\s*",
            "?>\n<!-- Generated from " + annotator.getName() + " by DescriptorsTest. -->\n");
  }

  @Test
  void theAggregateWritesEveryLayer() throws Exception {
    CAS cas = Fixtures.run(TEXT, Fixtures.parse(AGGREGATE));

    assertThat(texts(cas, SENTENCE))
        .containsExactly("Results", "The dogs barked.", "Cats were sleeping.");
    assertThat(labels(cas, TOKEN + ":pos"))
        .containsExactly("NOUN", "DET", "NOUN", "VERB", "PUNCT", "NOUN", "AUX", "VERB", "PUNCT");
    assertThat(labels(cas, TOKEN + ":lemma"))
        .containsExactly("result", "the", "dog", "bark", ".", "cat", "be", "sleep", ".");
  }

  @Test
  void theAggregateDeclaresWhatItsDelegatesWrite() throws Exception {
    AnalysisEngineDescription aggregate = Fixtures.parse(AGGREGATE);
    List<String> written = new ArrayList<>();
    for (ResourceSpecifier delegate : aggregate.getDelegateAnalysisEngineSpecifiers().values()) {
      written.addAll(outputs((AnalysisEngineDescription) delegate));
    }

    assertThat(outputs(aggregate)).containsExactlyInAnyOrderElementsOf(written);
  }

  private static List<String> outputs(AnalysisEngineDescription description) {
    return Stream.of(description.getAnalysisEngineMetaData().getCapabilities())
        .flatMap(capability -> Stream.of(capability.getOutputs()))
        .map(TypeOrFeature::getName)
        .toList();
  }

  @Test
  void descriptorsAggregateAndUimaFitAgree() throws Exception {
    CAS aggregate = Fixtures.run(TEXT, Fixtures.parse(AGGREGATE));
    CAS unbound =
        Fixtures.run(
            TEXT,
            xml("SentenceDetector"),
            xml("Tokenizer"),
            xml("PosTagger"),
            xml("XposTagger"),
            xml("Lemmatizer"),
            xml("Chunker"),
            xml("NameFinder"),
            xml("QuantityFinder"),
            xml("Parser"),
            xml("Coreferencer"));
    CAS fit =
        Fixtures.run(
            TEXT,
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(Tokenizer.class),
            createEngineDescription(POSTagger.class),
            createEngineDescription(XPOSTagger.class),
            createEngineDescription(Lemmatizer.class),
            createEngineDescription(Chunker.class),
            createEngineDescription(NameFinder.class),
            createEngineDescription(QuantityFinder.class),
            createEngineDescription(Parser.class),
            createEngineDescription(Coreferencer.class));

    for (String feature :
        List.of("uima.tcas.Annotation:end", TOKEN + ":pos", TOKEN + ":xpos", TOKEN + ":lemma")) {
      assertThat(labels(unbound, feature)).isEqualTo(labels(aggregate, feature));
      assertThat(labels(fit, feature)).isEqualTo(labels(aggregate, feature));
    }
  }

  @ParameterizedTest
  @CsvSource({"SimpleTokenizer, Pay|$|4|now|.", "WhitespaceTokenizer, Pay|$4|now."})
  void theTokenizersWithoutAModelRun(String descriptor, String tokens) throws Exception {
    CAS cas = Fixtures.run("Pay $4 now.", xml("SentenceDetector"), xml(descriptor));

    assertThat(String.join("|", texts(cas, TOKEN))).isEqualTo(tokens);
  }

  @Test
  void theLanguageDetectorRuns() throws Exception {
    CAS cas =
        Fixtures.run(
            "Der alte Wärter stieg jeden Abend die Treppe hinauf und schaute auf das Meer.",
            xml("LanguageDetector"));

    assertThat(cas.getDocumentLanguage()).isEqualTo("de");
  }

  @Test
  void theDictionaryLemmatizerCorrectsOnlyTheWordsItKnows(@TempDir Path folder) throws Exception {
    Path dictionary = Files.writeString(folder.resolve("lemmas.tsv"), "dogs\tNOUN\thound\n");
    AnalysisEngineDescription lookUp = xml("DictionaryLemmatizer");
    ExternalResourceFactory.bindResourceOnce(
        lookUp,
        DictionaryLemmatizer.RES_DICTIONARY,
        createSharedResourceDescription(dictionary.toFile(), LemmaDictionaryResourceImpl.class));

    CAS cas = Fixtures.run("The dogs barked.", Fixtures.parse(AGGREGATE), lookUp);

    assertThat(labels(cas, TOKEN + ":lemma")).containsExactly("the", "hound", "bark", ".");
  }

  @Test
  void aDescriptorForApacheOpenNlpRunsAndIgnoresLineBreaks(@TempDir Path models) throws Exception {
    Fixtures.copyOfficial(SentenceModel.class, "en", models.resolve("en-sentence.bin"));
    Fixtures.copyOfficial(TokenizerModel.class, "en", models.resolve("en-tokens.bin"));
    Fixtures.copyOfficial(POSModel.class, "en", models.resolve("en-pos.bin"));
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    manager.setDataPathElements(models.toFile());
    AnalysisEngineDescription aggregate =
        Fixtures.parse(Path.of("src/test/resources/old-style/Aggregate.xml"));

    CAS cas = Fixtures.run(UIMAFramework.produceAnalysisEngine(aggregate, manager, null), TEXT);

    assertThat(texts(cas, SENTENCE))
        .containsExactly("Results\n\nThe dogs barked.", "Cats were sleeping.");
    assertThat(labels(cas, TOKEN + ":pos")).endsWith("NOUN", "AUX", "VERB", "PUNCT");
  }

  private static AnalysisEngineDescription xml(String name) throws Exception {
    return Fixtures.parse(FOLDER.resolve(name + ".xml"));
  }
}
