package opennlp.engine.train;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import opennlp.engine.container.Manifest;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.template.Document;
import opennlp.engine.template.History;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.engine.text.Chars;
import opennlp.tools.ml.model.Event;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Trains a classifier for any task. It reads each sample once, and leaves the stream open. */
public final class Training {
  private Training() {}

  /** A classifier, and what its model's manifest should say. */
  public record Result(LinearModel classifier, Map<String, String> manifest) {}

  /**
   * Writes the events of a sample.
   *
   * @param <S> the sample
   */
  public interface EventWriter<S> {
    void write(S sample, EventCollector events);
  }

  /** Throws an {@link IllegalArgumentException} unless the parameters suit {@link #ofEvents}. */
  public static void checkForEvents(TrainingParameters parameters) {
    if (new Settings(parameters).algorithm == Algorithm.PERCEPTRON_SEQUENCE) {
      throw new IllegalArgumentException(
          "PERCEPTRON_SEQUENCE trains tags, lemmas, names and chunks. For this task, use PERCEPTRON.");
    }
  }

  /** Trains on events that stand alone. */
  public static <S> Result ofEvents(
      ObjectStream<S> samples, TrainingParameters parameters, EventWriter<S> writer)
      throws IOException {
    checkForEvents(parameters);
    Settings settings = new Settings(parameters);
    Events events = index(samples, settings, writer);
    // Without neighbours a CRF is a maximum entropy model, and is stored as one.
    Algorithm stored =
        settings.algorithm == Algorithm.CRF ? Algorithm.MAXENT_QN : settings.algorithm;
    return result(events, learn(events, null, settings), stored, settings.report());
  }

  /** Trains on a user's own events. */
  public static Result ofEvents(ObjectStream<Event> events, TrainingParameters parameters)
      throws IOException {
    boolean realValues = new Settings(parameters).realValues;
    return ofEvents(
        events,
        parameters,
        (event, collector) -> {
          collector.features().emitAll(Arrays.asList(event.getContext()));
          collector.add(event.getOutcome(), realValues ? event.getValues() : null);
        });
  }

  /** Trains on sentences, with an event per token that has the right labels as its history. */
  public static <S> Result ofSequences(
      ObjectStream<S> samples,
      TrainingParameters parameters,
      SequenceTask task,
      Function<S, Example> toExample)
      throws IOException {
    Settings settings = new Settings(parameters);
    boolean structured = settings.algorithm == Algorithm.PERCEPTRON_SEQUENCE;
    List<Example> examples = new ArrayList<>();
    List<Template> templates =
        settings.algorithm == Algorithm.CRF
            ? Templates.withoutLabels(task.templates())
            : task.templates();
    IntList ends = new IntList();
    Document document = new Document(task.templates());
    document.clear();
    Events events =
        index(
            samples,
            settings,
            (sample, collector) -> {
              Example example = toExample.apply(sample);
              writeEvents(templates, example.open(document), example.labels, collector);
              if (example.labels.length > 0) {
                ends.add(collector.size());
              }
              task.finish(example, document);
              if (structured) {
                examples.add(example);
              }
            });
    int beamSize = settings.beamSize == 0 ? task.defaultBeamSize() : settings.beamSize;
    TrainedRows rows =
        structured
            ? new SequencePerceptron(task, events, settings).train(examples, beamSize)
            : learn(events, ends, settings);
    document.clear();
    Map<String, String> manifest = settings.report();
    manifest.put(Manifest.BEAM_SIZE, Integer.toString(beamSize));
    return result(events, rows, settings.algorithm, manifest);
  }

  private static void writeEvents(
      List<Template> templates, Sentence sentence, String[] labels, EventCollector events) {
    History history = History.of(labels);
    for (int position = 0; position < labels.length; position++) {
      for (Template template : templates) {
        template.write(events.features(), sentence, position, history);
      }
      events.add(labels[position]);
    }
  }

  private static <S> Events index(ObjectStream<S> samples, Settings settings, EventWriter<S> writer)
      throws IOException {
    settings.warnOfUnknownKeys();
    EventCollector collector = new EventCollector();
    for (S sample = samples.read(); sample != null; sample = samples.read()) {
      Workers.stopIfInterrupted();
      writer.write(sample, collector);
    }
    Events events = collector.finish(settings.cutoff, settings.algorithm == Algorithm.CRF);
    settings.listener.indexed(events.size, events.names.size(), events.outcomes.size());
    return events;
  }

  private static TrainedRows learn(Events events, @Nullable IntList sentenceEnds, Settings settings)
      throws InterruptedIOException {
    return switch (settings.algorithm) {
      case MAXENT -> IterativeScaling.train(withoutNegatives(events), settings);
      case MAXENT_QN -> QuasiNewton.train(events, settings);
      case PERCEPTRON, PERCEPTRON_SEQUENCE -> Perceptron.train(events, settings);
      case CRF -> new ChainTrainer(events, sentenceEnds, settings).train();
      case NAIVEBAYES -> count(withoutNegatives(events));
    };
  }

  private static Events withoutNegatives(Events events) {
    for (int i = 0; events.values != null && i < events.starts[events.size]; i++) {
      if (events.values[i] < 0) {
        throw new IllegalArgumentException(
            "The feature "
                + Chars.quote(events.names.get(events.features[i]))
                + " has the value "
                + events.values[i]
                + ", but this algorithm takes none below 0. Use MAXENT_QN or PERCEPTRON.");
      }
    }
    return events;
  }

  /** Naive Bayes stores how often each feature occurs with each label. */
  private static TrainedRows count(Events events) {
    GrowingRows counts = new GrowingRows(events.names.size(), events.outcomes.size());
    for (int event = 0; event < events.size; event++) {
      for (int i = events.starts[event]; i < events.starts[event + 1]; i++) {
        counts.add(events.features[i], events.labels[event], events.value(i), 0);
      }
    }
    return counts.weights();
  }

  private static Result result(
      Events events, TrainedRows rows, Algorithm stored, Map<String, String> manifest)
      throws IOException {
    Workers.stopIfInterrupted();
    return new Result(LinearModel.compile(TrainedClassifier.write(stored, events, rows)), manifest);
  }
}
