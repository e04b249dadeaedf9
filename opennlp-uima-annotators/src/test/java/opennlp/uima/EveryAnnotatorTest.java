package opennlp.uima;

import static opennlp.uima.Pipelines.dump;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for all annotators. */
class EveryAnnotatorTest {
  @Test
  void noAnnotatorIsLeftOutOfTheseTests() throws Exception {
    assertThat(Components.all())
        .filteredOn(type -> !type.getSimpleName().matches(".*(Trainer|Reader)"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Annotator.values()).<Class<?>>map(each -> each.type).toList());
  }

  @ParameterizedTest
  @EnumSource
  void itWritesWhatItDeclaresAndASecondRunAddsNothing(Annotator annotator) throws Exception {
    CAS cas = Pipelines.input(annotator);
    List<String> before = dump(cas);
    AnalysisEngine engine = Pipelines.engine(annotator);

    engine.process(cas);
    List<String> once = dump(cas);
    engine.process(cas);

    assertThat(dump(cas)).isEqualTo(once);
    List<String> declared =
        Stream.of(engine.getAnalysisEngineMetaData().getCapabilities()[0].getOutputs())
            .map(TypeOrFeature::getName)
            .toList();
    assertThat(once)
        .filteredOn(line -> !before.contains(line))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .isNotEmpty()
        .isSubsetOf(declared);
  }

  @ParameterizedTest
  @EnumSource
  void aCasWithoutWordsGetsNothing(Annotator annotator) throws Exception {
    for (String text : Arrays.asList(null, "", " \n")) {
      CAS cas = Pipelines.text(text);
      List<String> before = dump(cas);
      Pipelines.engine(annotator).process(cas);
      assertThat(dump(cas)).isEqualTo(before);
    }
  }

  private static AnalysisEngineDescription all(String view) throws Exception {
    AggregateBuilder flow = new AggregateBuilder();
    for (Annotator annotator : Annotator.values()) {
      if (annotator != Annotator.SIMPLE_TOKENS && annotator != Annotator.WHITESPACE_TOKENS) {
        flow.add(Pipelines.describe(annotator), CAS.NAME_DEFAULT_SOFA, view);
      }
    }
    return flow.createAggregateDescription();
  }

  @Test
  void anotherViewGetsTheSameAndTheInitialOneNothing() throws Exception {
    CAS cas = Pipelines.text(Pipelines.TEXT);
    Pipelines.start(all(CAS.NAME_DEFAULT_SOFA)).process(cas);
    List<String> expected = dump(cas);
    cas = Pipelines.text("Other words.");
    List<String> untouched = dump(cas);
    CAS body = cas.createView("body");
    body.setDocumentText(Pipelines.TEXT);

    Pipelines.start(all("body")).process(cas);

    assertThat(dump(body)).isEqualTo(expected);
    assertThat(dump(cas)).isEqualTo(untouched);
  }

  @Test
  void aPoolOfEnginesAgreesWithASerialRun() throws Exception {
    int size = 3;
    AnalysisEngineDescription all = all(CAS.NAME_DEFAULT_SOFA);
    AnalysisEngine pool =
        UIMAFramework.produceAnalysisEngine(
            all, Pipelines.manager(), Map.of(AnalysisEngine.PARAM_NUM_SIMULTANEOUS_REQUESTS, size));
    List<Callable<List<List<String>>>> work = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      CAS cas = Pipelines.newCas();
      work.add(() -> run(pool, cas));
    }
    ExecutorService threads = Executors.newFixedThreadPool(size);
    try {
      List<Future<List<List<String>>>> results = threads.invokeAll(work);
      List<List<String>> serial = run(Pipelines.start(all), Pipelines.text(""));
      for (Future<List<List<String>>> result : results) {
        assertThat(result.get()).isEqualTo(serial);
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Annotates the same seeded shuffles of the text on each call. */
  private static List<List<String>> run(AnalysisEngine engine, CAS cas) throws Exception {
    Random random = new Random(5);
    List<String> parts = Arrays.asList(Pipelines.TEXT.split("(?<=[.,]) "));
    List<List<String>> dumps = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Collections.shuffle(parts, random);
      cas.reset();
      cas.setDocumentText(String.join(" ", parts));
      engine.process(cas);
      dumps.add(dump(cas));
    }
    return dumps;
  }
}
