package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.decode.BeamSearch;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.Link;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Document;
import opennlp.engine.template.History;
import opennlp.engine.template.PathHistory;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * The structured perceptron. It labels each sentence with the task's own features, validator and
 * beam, learns from those that it gets wrong, and averages over all sentences of all passes.
 */
final class SequencePerceptron implements Lattice {
  private final SequenceTask task;
  private final Settings settings;
  private final List<String> outcomes;
  private final Constraint constraint;
  private final HashIndex ids;
  private final GrowingRows rows;
  private final PathHistory history;
  private final FeatureBuffer buffer = FeatureBuffer.hashing(Integer.MAX_VALUE);

  /** Templates whose features never change between passes, and those that read labels. */
  private final List<Template> fixed = new ArrayList<>();

  private final List<Template> frozen = new ArrayList<>();
  private final List<Template> varying = new ArrayList<>();
  private final int memory;

  // The sentence that is being labelled.
  private Sentence sentence = new Sentence(new String[0]);
  private int[][] fixedIds = {};
  private double[] @Nullable [] sharedScores = {};

  /** The number of sentences so far. A change counts towards the average from its sentence on. */
  private long time;

  SequencePerceptron(SequenceTask task, Events events, Settings settings) {
    this.task = task;
    this.settings = settings;
    outcomes = events.outcomes;
    constraint = task.constraint().over(outcomes);
    history = new PathHistory(outcomes, outcomes.stream().map(Part::new).toArray(Part[]::new));
    rows = new GrowingRows(events.names.size(), outcomes.size());
    ids = new HashIndex(events.names.size());
    for (int id = 0; id < events.names.size(); id++) {
      ids.put(TextHash.of(events.names.get(id)), id + 1L);
    }
    for (Template template : task.templates()) {
      (!template.readsLabels() ? fixed : template.memory() == 0 ? frozen : varying).add(template);
    }
    memory = varying.stream().mapToInt(Template::memory).max().orElse(0);
  }

  TrainedRows train(List<Example> examples, int beamSize) throws InterruptedIOException {
    int[][][] fixedByExample = new int[examples.size()][][];
    long tokens = examples.stream().mapToLong(example -> example.labels.length).sum();
    Document document = new Document(task.templates());
    for (int pass = 1; pass <= settings.iterations; pass++) {
      document.clear();
      long correct = 0;
      for (int i = 0; i < examples.size(); i++) {
        Workers.stopIfInterrupted();
        Example example = examples.get(i);
        sentence = example.open(document);
        if (pass == 1) {
          fixedByExample[i] = new int[sentence.length()][];
          Arrays.setAll(fixedByExample[i], position -> ids(fixed, position, History.of(null)));
        }
        fixedIds = fixedByExample[i];
        sharedScores = new double[sentence.length()][];
        correct +=
            learn(
                example.labels,
                BeamSearch.best(this, constraint.filter(sentence), beamSize).names(outcomes));
        task.finish(example, document);
        time++;
      }
      settings.listener.iterated(pass, settings.iterations, Double.NaN, (double) correct / tokens);
    }
    return settings.average ? rows.mixed(1, (double) time) : rows.weights();
  }

  /** Returns the number of right labels. */
  private int learn(String[] gold, String[] guessed) {
    int correct = 0;
    int lastWrong = -1;
    for (int position = 0; position < gold.length; position++) {
      boolean right = gold[position].equals(guessed[position]);
      correct += right ? 1 : 0;
      lastWrong = right ? lastWrong : position;
      if (lastWrong >= 0) {
        // Where the labels agree, the fixed features of the two events cancel out.
        change(position, gold, 1, !right);
        change(position, guessed, -1, !right);
      }
    }
    return correct;
  }

  private void change(int position, String[] labels, int sign, boolean withFixed) {
    int label = outcomes.indexOf(labels[position]);
    History given = History.of(labels);
    for (int[] features :
        List.of(
            withFixed ? fixedIds[position] : new int[0],
            ids(frozen, position, given),
            ids(varying, position, given))) {
      for (int feature : features) {
        rows.add(feature, label, sign, (double) (-sign * time));
      }
    }
  }

  private int[] ids(List<Template> templates, int position, History labels) {
    for (Template template : templates) {
      template.write(buffer, sentence, position, labels);
    }
    int count = buffer.size();
    long[] found = buffer.drain();
    ids.getAll(found, count);
    int[] known = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (found[i] != HashIndex.ABSENT) {
        known[size++] = (int) found[i] - 1;
      }
    }
    return Arrays.copyOf(known, size);
  }

  @Override
  public int length() {
    return sentence.length();
  }

  @Override
  public int memory() {
    return memory;
  }

  @Override
  public Link link() {
    return Link.SCALED_SOFTMAX;
  }

  @Override
  public double[] scores(Hypothesis labels) {
    int position = labels.length();
    history.moveTo(labels);
    double[] shared = sharedScores[position];
    if (shared == null) {
      shared =
          plus(
                  ids(frozen, position, history),
                  plus(fixedIds[position], new double[outcomes.size()]).clone())
              .clone();
      sharedScores[position] = shared;
    }
    return plus(ids(varying, position, history), shared);
  }

  private double[] plus(int[] features, double[] start) {
    double[] scores = rows.scores(features, null, 0, features.length);
    for (int label = 0; label < scores.length; label++) {
      scores[label] += start[label];
    }
    return scores;
  }
}
