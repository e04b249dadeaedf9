package opennlp.uima;

import static opennlp.uima.Fixtures.SENTENCE;
import static opennlp.uima.Fixtures.TOKEN;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.internal.Names;
import opennlp.uima.lemmatizer.DictionaryLemmatizer;
import opennlp.uima.lemmatizer.LemmaDictionaryResourceImpl;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.QuantityFinder;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.XPOSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DescriptorsTest {
  private static final Path FOLDER = Descriptors.FOLDER;
  private static final Path AGGREGATE = FOLDER.resolve("OpenNlpTextAnalyzer.xml");
  private static final String TEXT = "Results\n\nThe dogs barked. Cats were sleeping.";

  /** The manual's seven name finders, each with a name of its kind in the text. */
  private static final Map<String, String> KINDS =
      Map.of(
          "Person",
          "Ana Ruiz",
          "Organization",
          "Microsoft",
          "Location",
          "Paris",
          "Date",
          "Friday",
          "Time",
          "noon",
          "Money",
          "$4,000",
          "Percentage",
          "seven percent");

  @Test
  void eachDescriptorIsWhatItsAnnotatorDeclares() throws Exception {
    Map<String, String> expected = new TreeMap<>();
    for (Annotator annotator : Annotator.values()) {
      expected.put(annotator.descriptor, Descriptors.generate(annotator.type));
    }
    for (String kind : KINDS.keySet()) {
      expected.put(kind + "NameFinder.xml", finderOf(kind));
    }

    Descriptors.assertCurrent(expected);
    // The tests of the trainers and readers generate and run theirs.
    assertThat(FOLDER.toFile().list())
        .as("Descriptors that nothing generates")
        .filteredOn(
            file -> !expected.containsKey(file) && !file.matches(".*(Train.*|Reader)\\.xml"))
        .containsExactlyInAnyOrder("OpenNlpTextAnalyzer.xml", "TypeSystem.xml");
  }

  /** It also takes the names without a label, which a model of one kind may give. */
  private static String finderOf(String kind) throws Exception {
    String type = "opennlp.uima." + kind;
    String label = kind.toLowerCase(Locale.ROOT);
    Class<? extends AnalysisComponent> annotator =
        Names.PROPER_NAMES.contains(type) ? NameFinder.class : QuantityFinder.class;
    AnalysisEngineDescription finder =
        Descriptors.describe(
            annotator, Names.NAME_TYPE_MAP, label + ":" + type + ",default:" + type);
    AnalysisEngineMetaData metaData = finder.getAnalysisEngineMetaData();
    metaData.setName(kind + "NameFinder");
    metaData.setDescription("Finds the names that have the label " + label + ".");
    metaData.getCapabilities()[0].setOutputs(new TypeOrFeature[0]);
    metaData.getCapabilities()[0].addOutputType(type, false);
    return Descriptors.toXml(finder, annotator);
  }

  @ParameterizedTest
  @EnumSource
  void eachDescriptorGivesWhatUimaFitGives(Annotator annotator) throws Exception {
    CAS cas = Pipelines.input(annotator);
    Pipelines.engine(annotator).process(cas);
    List<String> expected = Pipelines.dump(cas);
    cas = Pipelines.input(annotator);

    Pipelines.start(Pipelines.bind(annotator, Fixtures.parse(FOLDER.resolve(annotator.descriptor))))
        .process(cas);

    assertThat(Pipelines.dump(cas)).isEqualTo(expected);
  }

  @Test
  void eachOfTheSevenNameFindersWritesItsKindAlone() throws Exception {
    for (var kind : KINDS.entrySet()) {
      CAS cas = Pipelines.input(Annotator.TAGS);
      String type = "opennlp.uima." + kind.getKey();
      int before = cas.getAnnotationIndex().size();

      Pipelines.start(xml(kind.getKey() + "NameFinder")).process(cas);

      assertThat(texts(cas, type))
          .contains(kind.getValue())
          .hasSize(cas.getAnnotationIndex().size() - before);
    }
  }

  @Test
  void aModelBoundToTheDateFinderReplacesTheRules(@TempDir Path folder) throws Exception {
    AnalysisEngineDescription finder = xml("DateNameFinder");
    finder
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue(Names.NAME_TYPE_MAP, "vessel:" + Names.DATE);
    ExternalResourceFactory.bindResourceOnce(finder, Names.MODEL, new TinyModels(folder).names());
    CAS cas = TinyModels.tokens();

    Pipelines.start(finder).process(cas);

    assertThat(texts(cas, Names.DATE)).containsExactly("boats");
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
