package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.postag.POSModel;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import opennlp.uima.util.ClassPathResourceManager;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java examples of docs/uima.md. */
class ManualExamplesTest {
  @Test
  void everyExampleInTheManualStandsInThisFile() throws IOException {
    String source =
        squeeze(Files.readString(Path.of("src/test/java/opennlp/uima/ManualExamplesTest.java")));
    Matcher examples =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/uima.md")));

    assertThat(examples.results().map(example -> squeeze(example.group(1))))
        .hasSize(4)
        .allSatisfy(example -> assertThat(source).contains(example));
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s", "");
  }

  @Test
  void uimaFit() throws Exception {
    JCas cas = JCasFactory.createText("The dogs barked.");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(SentenceDetector.class),
        createEngineDescription(Tokenizer.class),
        createEngineDescription(POSTagger.class),
        createEngineDescription(Lemmatizer.class));
    List<String> lemmas = cas.select(Token.class).map(Token::getLemma).toList();

    assertThat(lemmas).containsExactly("the", "dog", "bark", ".");
  }

  @Test
  void ownModel(@TempDir Path folder) throws Exception {
    File modelFile = Fixtures.copyOfficial(POSModel.class, "de", folder.resolve("pos.bin"));

    AnalysisEngineDescription tagger =
        createEngineDescription(
            POSTagger.class,
            POSTagger.RES_MODEL,
            createSharedResourceDescription(modelFile, POSModelResourceImpl.class),
            POSTagger.PARAM_PROBABILITY_FEATURE,
            "posProb");

    CAS cas =
        Fixtures.run(
            "Der Hund schläft.",
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(Tokenizer.class),
            tagger);
    assertThat(labels(cas, "opennlp.uima.Token:pos"))
        .containsExactly("DET", "NOUN", "VERB", "PUNCT");
  }

  @Test
  void aggregate() throws Exception {
    AnalysisEngine analyzer = createEngine("opennlp.uima.descriptors.OpenNlpTextAnalyzer");
    CAS cas = analyzer.newCAS();
    cas.setDocumentText("The dogs barked.");
    analyzer.process(cas);

    assertThat(labels(cas, "opennlp.uima.Token:lemma")).containsExactly("the", "dog", "bark", ".");
  }

  @Test
  void ownAggregate(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("```xml\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/uima.md")));
    assertThat(example.find()).isTrue();
    AnalysisEngineDescription description =
        Fixtures.parse(Files.writeString(folder.resolve("People.xml"), example.group(1)));

    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(description, new ClassPathResourceManager(), null);

    assertThat(Fixtures.texts(Fixtures.run(engine, Pipelines.TEXT), "opennlp.uima.Person"))
        .contains("Ana Ruiz");
  }
}
