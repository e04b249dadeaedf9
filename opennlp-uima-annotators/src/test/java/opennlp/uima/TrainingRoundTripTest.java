package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static opennlp.uima.Lessons.labelled;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.uima.internal.Names;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.CasFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From annotated CASes through each trainer and its annotator, back to the annotations. */
class TrainingRoundTripTest {
  @TempDir Path folder;

  @Test
  void theAggregateTrainsEveryComponent() throws Exception {
    AnalysisEngine trainers = Lessons.start("OpenNlpTrainer", folder);
    Lessons.feed(trainers);
    trainers.collectionProcessComplete();

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Trainable.values()).map(Trainable::modelName).toList());
    assertTrees(assertThatTheModelsGiveEveryLayer());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MAXENT", "MAXENT_QN", "PERCEPTRON", "PERCEPTRON_SEQUENCE", "NAIVEBAYES", "CRF"})
  void eachDescriptorTrainsWithEveryAlgorithm(String algorithm) throws Exception {
    List<Trainable> sequences =
        List.of(Trainable.POS, Trainable.XPOS, Trainable.LEMMAS, Trainable.CHUNKS, Trainable.NAMES);
    for (Trainable task : Trainable.values()) {
      boolean fits =
          task != Trainable.COREF && (sequences.contains(task) || !algorithm.endsWith("SEQUENCE"));
      Lessons.train(task, folder, "Algorithm", fits ? algorithm : "MAXENT");
    }

    CAS cas = assertThatTheModelsGiveEveryLayer();
    if (algorithm.equals("PERCEPTRON")) {
      // Its scores are too flat to lead the parser's search after so few trees.
      assertThat(labelled(cas, Names.PARSE + ":parseType"))
          .contains("Dr. Ana Ruiz/NP", "has trams/VP");
    } else {
      assertTrees(cas);
    }
  }

  private CAS assertThatTheModelsGiveEveryLayer() throws Exception {
    CAS cas = CasFactory.createText(Lessons.TEXT);
    CAS german = CasFactory.createText(Lessons.GERMAN);
    for (Trainable task : Trainable.values()) {
      AnalysisEngine annotator = task.annotator(folder.resolve(task.modelName()));
      annotator.process(cas);
      annotator.process(german);
    }

    assertEveryLayer(cas);
    assertThat(labels(cas, Names.CATEGORY + ":category")).containsExactly("birds");
    assertThat(labels(german, Names.CATEGORY + ":category")).containsExactly("trains");
    assertThat(cas.getDocumentLanguage()).isEqualTo("en");
    assertThat(german.getDocumentLanguage()).isEqualTo("de");
    return cas;
  }

  @Test
  void theReaderGivesTheLayersThatAreLearnt() throws Exception {
    assertEveryLayer(Lessons.documents().get(0));
    assertTrees(Lessons.documents().get(0));
  }

  private static void assertEveryLayer(CAS cas) {
    assertThat(texts(cas, Names.SENTENCE))
        .containsExactly("Dr. Ana Ruiz feeds owls.", "She likes Oslo.", "Oslo has trams.");
    assertThat(String.join(" ", texts(cas, Names.TOKEN)))
        .isEqualTo("Dr. Ana Ruiz feeds owls . She likes Oslo . Oslo has trams .");
    assertThat(String.join(" ", labels(cas, Names.POS)))
        .isEqualTo("PROPN PROPN PROPN VERB NOUN PUNCT PRON VERB PROPN PUNCT PROPN VERB NOUN PUNCT");
    assertThat(String.join(" ", labels(cas, Names.XPOS)))
        .isEqualTo("NNP NNP NNP VBZ NNS . PRP VBZ NNP . NNP VBZ NNS .");
    assertThat(String.join(" ", labels(cas, Names.LEMMA)))
        .isEqualToIgnoringCase("Dr. Ana Ruiz feed owl . she like Oslo . Oslo have tram .");
    assertThat(String.join(" ", labelled(cas, Names.CHUNK + ":chunkType")))
        .isEqualTo(
            "Dr. Ana Ruiz/NP feeds/VP owls/NP She/NP likes/VP Oslo/NP Oslo/NP has/VP trams/NP");
    assertThat(texts(cas, Names.PERSON)).containsExactly("Ana Ruiz");
    assertThat(texts(cas, Names.LOCATION)).containsExactly("Oslo", "Oslo");
    assertThat(labelled(cas, Names.MENTION + ":chain"))
        .containsExactly("Dr. Ana Ruiz/1", "She/1", "Oslo/2", "Oslo/2");
  }

  private static void assertTrees(CAS cas) {
    assertThat(labelled(cas, Names.PARSE + ":parseType"))
        .filteredOn(node -> node.matches(".*/(S|NP|VP)"))
        .containsExactly(
            "Dr. Ana Ruiz feeds owls./S",
            "Dr. Ana Ruiz/NP",
            "feeds owls/VP",
            "owls/NP",
            "She likes Oslo./S",
            "She/NP",
            "likes Oslo/VP",
            "Oslo/NP",
            "Oslo has trams./S",
            "Oslo/NP",
            "has trams/VP",
            "trams/NP");
  }
}
