package opennlp.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import opennlp.engine.linear.LinearModel;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.ml.TrainingListener;
import opennlp.tools.ml.model.Event;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.ml.model.GenericModelWriter;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.model.RealValueFileEventStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnersTest {
  private static List<Event> events(String... lines) {
    return Stream.of(lines)
        .map(Texts::words)
        .map(
            fields -> {
              String[] features = Arrays.copyOfRange(fields, 1, fields.length);
              return new Event(
                  fields[0], features, RealValueFileEventStream.parseContexts(features));
            })
        .toList();
  }

  private static LinearModel train(String parameters, List<Event> events) throws IOException {
    return LinearModel.of(
        TrainerFactory.getEventTrainer(Params.of(parameters), null).train(Params.once(events)));
  }

  private static double logOdds(MaxentModel model, String features) {
    double[] probabilities = model.eval(Texts.words(features));
    return Math.log(probabilities[0] / probabilities[1]);
  }

  /**
   * Frequent and rare features, so that rows are dense and sparse, over an odd number of labels.
   */
  private static List<Event> noisyEvents() {
    Random random = new Random(6);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      int label = random.nextInt(13);
      events.add(
          new Event(
              "o" + label,
              new String[] {
                "all",
                "a" + (label + random.nextInt(3)),
                "b" + (label / 2 + random.nextInt(2)),
                "rare" + random.nextInt(3000)
              }));
    }
    return events;
  }

  @Test
  void gisMovesEachWeightByTheLogOfObservedOverExpected() throws IOException {
    // From p = 1/2, x is expected twice with each outcome, and the longest event has 2 features.
    LinearModel model = train("Iterations=1", events("a x", "a x", "a x y", "b x"));
    assertThat(logOdds(model, "x"))
        .isCloseTo((Math.log(3 / 2.0) - Math.log(1 / 2.0)) / 2, within(1e-9));
    assertThat(logOdds(model, "y")).isCloseTo(Math.log(1 / 0.5) / 2, within(1e-9));
  }

  @Test
  void simpleSmoothingCountsUnseenPairsALittle() throws IOException {
    assertThat(logOdds(train("Smoothing=true Iterations=1", events("a x", "b y")), "x"))
        .isCloseTo(Math.log(1 / 0.1), within(1e-9));
  }

  @Test
  void gaussianSmoothingSettlesWhereThePriorBalancesTheData() throws IOException {
    double weight =
        logOdds(
            train(
                "GaussianSmoothing=true GaussianSmoothingSigma=3 LLThreshold=0",
                events("a x", "b y")),
            "x");
    assertThat(1 / (1 + Math.exp(-weight)) + weight / 3).isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Algorithm=MAXENT", "Algorithm=MAXENT_QN L1Cost=0 L2Cost=0"})
  void maximumEntropyFindsTheFrequencies(String parameters) throws IOException {
    assertThat(train(parameters, events("a x", "a x", "a x", "b x")).eval(Texts.words("x"))[0])
        .isCloseTo(0.75, within(1e-2));
  }

  @Test
  void theCostsOfQuasiNewtonShrinkWeightsAsTheirGradientsSay() throws IOException {
    List<Event> events = events(("a x,".repeat(30) + "b x,".repeat(10) + "a y").split(","));
    // At the optimum, 30 - 40 p is L1, or 2 * L2 * w with w = half the log odds.
    LinearModel sparse = train("Algorithm=MAXENT_QN L1Cost=2 L2Cost=0", events);
    assertThat(sparse.eval(Texts.words("x"))[0]).isCloseTo(28 / 40.0, within(2e-3));
    assertThat(sparse.knows("y")).isFalse();
    LinearModel small = train("Algorithm=MAXENT_QN L1Cost=0 L2Cost=3", events);
    assertThat(30 - 40 * small.eval(Texts.words("x"))[0])
        .isCloseTo(3 * logOdds(small, "x"), within(0.05));
  }

  @Test
  void thePerceptronAveragesTheEndsOfItsPasses() throws IOException {
    // Weights for a, with the opposite for b: after pass 1, x = -1; after pass 2, x = -1 and y = 1.
    List<Event> events = events("a x y", "b x");
    assertThat(logOdds(train("Algorithm=PERCEPTRON Iterations=2", events), "y"))
        .isCloseTo(1, within(1e-9));
    assertThat(logOdds(train("Algorithm=PERCEPTRON Iterations=2 UseAverage=false", events), "y"))
        .isCloseTo(2, within(1e-9));
    assertThat(
            logOdds(train("Algorithm=PERCEPTRON Iterations=1 StepSizeDecrease=0.75", events), "x"))
        .isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void naiveBayesCountsFeatures() throws IOException {
    double odds = (3 * 2.05 / 3.1) / (1 * 0.05 / 1.1);
    assertThat(logOdds(train("Algorithm=NAIVEBAYES", events("a x x y", "b y")), "x"))
        .isCloseTo(Math.log(odds), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT", "MAXENT_QN", "PERCEPTRON", "NAIVEBAYES"})
  void realValuesCountAndStayWithTheirFeaturesPastTheCutoff(String algorithm) throws IOException {
    List<Event> events =
        events(
            "a x y",
            "a rare=7 x=5 y=1",
            "a x=4 y=0.5",
            "b other=9 x=1 y=5",
            "b x=0.5 y=4",
            "b y=3 x=1");
    LinearModel model = train("Cutoff=2 Algorithm=" + algorithm, events);
    assertThat(model.getBestOutcome(model.eval(Texts.words("x y"), new float[] {4, 0.01f})))
        .isEqualTo("a");
    assertThat(model.getBestOutcome(model.eval(Texts.words("x y"), new float[] {0.01f, 4})))
        .isEqualTo("b");
    assertThat(train("Cutoff=2 DataIndexer=TwoPass Algorithm=" + algorithm, events).stored())
        .isEqualTo(
            train(
                    "Cutoff=2 Algorithm=" + algorithm,
                    events("a x y", "a x y", "a x y", "b x y", "b x y", "b y x"))
                .stored());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT", "MAXENT_QN"})
  void theWeightsDoNotDependOnTheThreadCount(String algorithm) throws IOException {
    byte[] alone = train("Iterations=20 Threads=1 Algorithm=" + algorithm, noisyEvents()).stored();
    assertThat(train("Iterations=20 Threads=5 Algorithm=" + algorithm, noisyEvents()).stored())
        .isEqualTo(alone);
  }

  @Test
  void theListenerGetsTheLikelihoodOfTheModelBeforeEachStep() throws IOException {
    List<Double> reported = new ArrayList<>();
    TrainingParameters parameters = Params.of("Iterations=4");
    parameters.setListener(
        new TrainingListener() {
          @Override
          public void iterated(int iteration, int limit, double logLikelihood, double accuracy) {
            reported.add(logLikelihood);
          }
        });
    TrainerFactory.getEventTrainer(parameters, null).train(Params.once(noisyEvents()));
    LinearModel third = train("Iterations=3", noisyEvents());
    double expected =
        noisyEvents().stream()
            .mapToDouble(
                event ->
                    Math.log(third.eval(event.getContext())[third.getIndex(event.getOutcome())]))
            .sum();
    assertThat(reported).hasSize(4).isSorted();
    assertThat(reported.get(3)).isCloseTo(expected, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT", "MAXENT_QN", "PERCEPTRON"})
  void anInterruptStopsTraining(String algorithm) {
    AtomicInteger iterations = new AtomicInteger();
    TrainingParameters parameters = Params.of("Algorithm=" + algorithm);
    parameters.setListener(
        new TrainingListener() {
          @Override
          public void iterated(int iteration, int limit, double logLikelihood, double accuracy) {
            iterations.incrementAndGet();
            Thread.currentThread().interrupt();
          }
        });
    assertThatThrownBy(
            () ->
                TrainerFactory.getEventTrainer(parameters, null).train(Params.once(noisyEvents())))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(iterations).hasValue(1);
  }

  @Test
  void tooLittleDataSaysWhatIsMissing() {
    assertThatThrownBy(() -> train("Cutoff=5", events("a x y", "b x z")))
        .isInstanceOf(InsufficientTrainingDataException.class)
        .hasMessageContainingAll("removed 3 of the 3 features", "-cutoff 1");
    assertThatThrownBy(() -> train("", events("a x", "a y")))
        .hasMessageContaining("All events have the outcome \"a\"");
    assertThatThrownBy(() -> train("", List.of())).hasMessageContaining("nothing to learn from");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Algorithm=maxent",
        "Iterations=0",
        "Cutoff=five",
        "StepSizeDecrease=1",
        "L1Cost=-1",
        "UseAverage=yes",
        "Smoothing=true GaussianSmoothing=true"
      })
  void aWrongParameterIsNamed(String parameters) {
    assertThat(TrainerFactory.isValid(Params.of(parameters))).isFalse();
    assertThatThrownBy(() -> TrainerFactory.validate(Params.of(parameters)))
        .hasMessageContainingAll(parameters.substring(0, parameters.indexOf('=')), "must be");
  }

  @Test
  void hugeAndOddNamesSurviveAFile(@TempDir Path folder) throws IOException {
    List<String> names = List.of("é".repeat(70_000), "CHUNKED-MODEL-PARAMS:2", "\u0000\uD83D");
    File file = folder.resolve("classifier.bin.gz").toFile();
    new GenericModelWriter(
            train(
                "",
                List.of(
                    new Event("a", new String[] {"x"}),
                    new Event("b", names.toArray(new String[0])))),
            file)
        .persist();
    MaxentModel read = new GenericModelReader(file).getModel();
    names.forEach(
        name -> assertThat(read.getBestOutcome(read.eval(new String[] {name}))).isEqualTo("b"));
  }

  @Test
  void readsEventFilesAndTextClassifiers(@TempDir Path folder) throws IOException {
    File file =
        Files.writeString(folder.resolve("events.txt"), "\uFEFFa\tx=2 w=dog\r\n\r\nb y\r\n")
            .toFile();
    try (ObjectStream<Event> events = new RealValueFileEventStream(file)) {
      assertThat(events.read()).hasToString("a [x=2.0 w=dog=1.0]");
      assertThat(events.read()).hasToString("b [y]");
      events.reset();
      assertThat(events.read().getOutcome()).isEqualTo("a");
    }
    Files.writeString(file.toPath(), "GIS\n1\n1.0\n2\na\nb\n1\n1 0\n1\nx\n0.5\n");
    assertThat(logOdds(new GenericModelReader(file).getModel(), "x")).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void parameterFilesHaveNamespacesAndIgnoreCaseAndPadding() throws IOException {
    TrainingParameters parameters =
        new TrainingParameters(Texts.stream("\uFEFFalgorithm = PERCEPTRON \r\nbuild.Cutoff=2\r\n"));
    assertThat(parameters.algorithm()).isEqualTo("PERCEPTRON");
    assertThat(parameters.getIntParameter("Cutoff", 5)).isEqualTo(5);
    assertThat(parameters.getParameters("build").getSettings()).isEqualTo(Map.of("Cutoff", "2"));
  }
}
