package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.uima.internal.Names;
import opennlp.uima.reader.TextReader;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a host may do to a component between documents. */
class LifeCycleTest {
  private static CAS run(AnalysisEngine engine, Annotator annotator) throws Exception {
    CAS cas = Pipelines.input(annotator);
    engine.process(cas);
    return cas;
  }

  private static void change(AnalysisEngine engine, String parameter, Object value)
      throws Exception {
    engine.setConfigParameterValue(parameter, value);
    engine.reconfigure();
  }

  @Test
  void aTypeThatIsReconfiguredCountsFromTheNextCas() throws Exception {
    AnalysisEngine tokenizer = Pipelines.start(Pipelines.describe(Annotator.SIMPLE_TOKENS));
    assertThat(texts(run(tokenizer, Annotator.SIMPLE_TOKENS), "my.Token")).isEmpty();

    change(tokenizer, Names.TOKEN_TYPE, "my.Token");
    assertThat(texts(run(tokenizer, Annotator.SIMPLE_TOKENS), "my.Token")).contains("Ruiz");

    change(tokenizer, Names.TOKEN_TYPE, "my.Tokken");
    assertThatThrownBy(() -> run(tokenizer, Annotator.SIMPLE_TOKENS))
        .hasStackTraceContaining("my.Tokken");
  }

  @Test
  void aParameterThatIsTakenBackNoLongerCounts() throws Exception {
    String probability = Names.TOKEN + ":posProb";
    AnalysisEngine tagger = Pipelines.start(Pipelines.describe(Annotator.TAGS));

    change(tagger, Names.PROBABILITY_FEATURE, "posProb");
    assertThat(labels(run(tagger, Annotator.TAGS), probability)).doesNotContain("0.0");

    change(tagger, Names.PROBABILITY_FEATURE, null);
    assertThat(labels(run(tagger, Annotator.TAGS), probability)).containsOnly("0.0");
  }

  @Test
  void aReaderForgetsAParameterToo(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("a.txt"), "plain");
    Files.writeString(folder.resolve("b.md"), "marked");
    CollectionReader reader =
        createReader(TextReader.class, TextReader.PARAM_SOURCE, folder.toString());

    for (String extension : new String[] {".md", null}) {
      reader.setConfigParameterValue(TextReader.PARAM_EXTENSION, extension);
      reader.reconfigure();
      CAS cas = Pipelines.newCas();
      reader.getNext(cas);
      assertThat(cas.getDocumentText()).isEqualTo(extension == null ? "plain" : "marked");
    }
    reader.destroy();
  }

  @Test
  void aCasThatLacksATypeDoesNotSpoilTheNext() throws Exception {
    TypeSystemDescription few =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    few.addType(Names.SENTENCE, "", CAS.TYPE_NAME_ANNOTATION);
    few.addType(Names.TOKEN, "", CAS.TYPE_NAME_ANNOTATION);
    CAS untaggable = CasCreationUtils.createCas(few, null, null);
    AnalysisEngine tagger = Pipelines.start(Pipelines.describe(Annotator.TAGS));
    var expected = labels(run(tagger, Annotator.TAGS), Names.POS);

    assertThatThrownBy(() -> tagger.process(untaggable)).hasStackTraceContaining("POSFeature");

    assertThat(labels(run(tagger, Annotator.TAGS), Names.POS)).isEqualTo(expected);
  }
}
