package opennlp.tools.util.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Runs a tool on reference samples and keeps its scores. Use it from one thread at a time. */
public abstract class Evaluator<T> {
  private final List<EvaluationMonitor<T>> monitors = new ArrayList<>();
  private final Scores scores = new Scores();

  /** Takes the monitors to tell. Nulls are ignored. */
  @SafeVarargs
  public Evaluator(@Nullable EvaluationMonitor<T> @Nullable ... monitors) {
    for (int i = 0; monitors != null && i < monitors.length; i++) {
      if (monitors[i] != null) {
        this.monitors.add(monitors[i]);
      }
    }
  }

  /** Runs the tool, adds the result to {@link #getScores} and returns it as a sample. */
  protected abstract T processSample(T reference);

  public void addMonitor(EvaluationMonitor<T> monitor) {
    monitors.add(monitor);
  }

  public void evaluateSample(T reference) {
    T prediction = processSample(reference);
    for (EvaluationMonitor<T> monitor : monitors) {
      if (reference.equals(prediction)) {
        monitor.correctlyClassified(reference, prediction);
      } else {
        monitor.misclassified(reference, prediction);
      }
    }
  }

  /** Scores the rest of the stream, and leaves it open. */
  public void evaluate(ObjectStream<T> samples) throws IOException {
    for (T sample = samples.read(); sample != null; sample = samples.read()) {
      evaluateSample(sample);
    }
  }

  /** The scores over all samples so far. */
  public Scores getScores() {
    return scores;
  }
}
