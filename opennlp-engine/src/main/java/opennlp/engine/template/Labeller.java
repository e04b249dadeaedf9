package opennlp.engine.template;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import opennlp.engine.container.ModelContents;
import opennlp.engine.decode.Decoder;
import opennlp.engine.decode.Greedy;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Transfers;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.SizeLimit;
import opennlp.tools.util.InvalidFormatException;

/** What every tool that labels tokens runs: compiled features, a constraint and a beam. */
public final class Labeller {
  private final TemplateModel model;
  private final Constraint constraint;
  private final Decoder decoder;

  private Labeller(TemplateModel model, Constraint constraint, Decoder decoder) {
    this.model = model;
    this.constraint = constraint;
    this.decoder = decoder;
  }

  /**
   * Compiles a model, and returns the source of a labeller for each of its tools. They share the
   * compiled model and its caches, unless it calls users' generators: then each gets its own.
   */
  public static Supplier<Labeller> perTool(
      ModelContents<?> contents,
      int defaultBeamSize,
      Supplier<List<Template>> templates,
      Supplier<Constraint.Source> constraint)
      throws InvalidFormatException {
    LinearModel classifier = contents.classifier();
    if (classifier.isChain() && Transfers.bytes(classifier.getNumOutcomes()) > SizeLimit.bytes()) {
      throw contents.error(
          "The weights between the CRF's "
              + classifier.getNumOutcomes()
              + " labels take "
              + SizeLimit.exceeded());
    }
    Decoder decoder = Decoder.of(classifier, contents.beamSize(defaultBeamSize));
    TemplateModel first;
    try {
      first = new TemplateModel(classifier, templates.get());
    } catch (UncheckedIOException e) {
      throw contents.error(String.valueOf(e.getMessage()));
    }
    return () ->
        new Labeller(
            first.callsUserCode ? new TemplateModel(classifier, templates.get()) : first,
            constraint.get().over(classifier.labels()),
            decoder);
  }

  public List<String> labels() {
    return model.classifier.labels();
  }

  public Document newDocument() {
    return new Document(model.callsUserCode ? model.templates : List.of());
  }

  /**
   * With cache="true" the features of a position ignore history, so the best path is the greedy
   * one.
   */
  public boolean isGreedy() {
    return !model.classifier.isChain()
        && model.memory == 0
        && !model.callsUserCode
        && !constraint.readsLabels();
  }

  /** The best labels, without probabilities, if {@link #isGreedy}. */
  public Hypothesis greedy(Sentence sentence) {
    return Greedy.labels(new TemplateLattice(model, sentence), constraint.filter(sentence));
  }

  public Hypothesis best(Sentence sentence) {
    return decoder.best(new TemplateLattice(model, sentence), constraint.filter(sentence));
  }

  /** Up to {@code count} sequences that score above {@code minScore}, best first. */
  public List<Hypothesis> top(Sentence sentence, int count, double minScore) {
    return decoder.top(
        new TemplateLattice(model, sentence), constraint.filter(sentence), count, minScore);
  }
}
