package opennlp.tools.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import opennlp.engine.container.Manifest;
import opennlp.engine.decode.BeamSearch;
import opennlp.engine.decode.Choices;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashTable;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Sentence;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.util.Sequence;
import org.jspecify.annotations.Nullable;

/** Chunks the taggings of one sentence. They differ in few tags, so they share most evaluations. */
final class Chunkings {
  /** A way to chunk a tagging. */
  final class Found {
    private final Supplier<Node[]> tags;
    private final List<String> outcomes;
    private final double score;

    private Found(Supplier<Node[]> tags, List<String> outcomes, double score) {
      this.tags = tags;
      this.outcomes = outcomes;
      this.score = score;
    }

    double score() {
      return score;
    }

    boolean isOneChunk() {
      return endOf(0) == outcomes.size();
    }

    /** New chunks, and between them the tag nodes that all chunkings of the tagging share. */
    List<Node> nodes() {
      List<Node> tagNodes = Arrays.asList(tags.get());
      List<Node> sequence = new ArrayList<>();
      for (int start = 0, end; start < outcomes.size(); start = end) {
        end = endOf(start);
        String outcome = outcomes.get(start);
        if (outcome.startsWith(Label.START)) {
          List<Node> children = tagNodes.subList(start, end);
          Node chunk =
              nodes.phrase(
                  nodes.type(outcome.substring(Label.START.length())), children, children, 1);
          chunk.chunk = true;
          sequence.add(chunk);
        } else {
          sequence.add(tagNodes.get(start));
        }
      }
      return sequence;
    }

    private int endOf(int start) {
      int end = start + 1;
      if (outcomes.get(start).startsWith(Label.START)) {
        while (end < outcomes.size() && outcomes.get(end).startsWith(Label.CONTINUE)) {
          end++;
        }
      }
      return end;
    }
  }

  private final ChunkerModel model;
  private final LinearModel classifier;
  private final Nodes nodes;
  private final String[] words;
  private final int width;
  private final Constraint constraint;
  private final FeatureBuffer features;
  private final RowSum sum;
  private final HashTable<Choices> known;

  Chunkings(ChunkerModel model, Nodes nodes) {
    this.model = model;
    this.nodes = nodes;
    classifier = LinearModel.of(model.getChunkerModel());
    words = nodes.words();
    String beamSize = model.getManifestProperty(Manifest.BEAM_SIZE);
    width = beamSize == null ? ChunkerME.DEFAULT_BEAM_SIZE : Integer.parseInt(beamSize);
    constraint = ParserChunkerFactory.TRANSITIONS.over(classifier.labels());
    features = classifier.newBuffer();
    sum = classifier.newSum();
    known = new HashTable<>(8 * words.length);
  }

  /** Up to ten chunkings that score above {@code minScore}, best first. */
  List<Found> best(Sequence tagging, double minScore) {
    String[] tags = tagging.getOutcomes().toArray(new String[0]);
    Supplier<Node[]> tagNodes = new TagNodes(tagging);
    List<Found> found = new ArrayList<>();
    if (model.getFactory() instanceof ParserChunkerFactory && !classifier.isChain()) {
      Sentence sentence = new Sentence(words, tags, null, null);
      for (Hypothesis each :
          BeamSearch.top(
              new Remembering(sentence),
              constraint.filter(sentence),
              width,
              ChunkerME.DEFAULT_BEAM_SIZE,
              minScore)) {
        found.add(
            new Found(tagNodes, Arrays.asList(each.names(classifier.labels())), each.score()));
      }
    } else {
      for (Sequence each : new ChunkerME(model).topKSequences(words, tags, minScore)) {
        found.add(new Found(tagNodes, each.getOutcomes(), each.getScore()));
      }
    }
    return found;
  }

  /** The tag nodes of a tagging, made when the first of its chunkings needs them. */
  private final class TagNodes implements Supplier<Node[]> {
    private final Sequence tagging;
    private Node @Nullable [] made;

    TagNodes(Sequence tagging) {
      this.tagging = tagging;
    }

    @Override
    public Node[] get() {
      if (made == null) {
        made = nodes.tagged(tagging);
      }
      return made;
    }
  }

  /** The scores of one tagging, which it first looks for among those of the others. */
  private final class Remembering implements Lattice {
    private final Sentence sentence;

    /** For each position, a key of it and the tags that its features read. */
    private final long[] windows;

    Remembering(Sentence sentence) {
      this.sentence = sentence;
      long[] tags = Stream.of(sentence.tags()).mapToLong(TextHash::key).toArray();
      windows = new long[tags.length];
      for (int i = 0; i < tags.length; i++) {
        windows[i] = i;
        for (int j = Math.max(0, i - ParserChunkFeatures.REACH);
            j <= i + ParserChunkFeatures.REACH && j < tags.length;
            j++) {
          windows[i] = TextHash.mix(windows[i], tags[j]);
        }
      }
    }

    @Override
    public int length() {
      return windows.length;
    }

    @Override
    public int memory() {
      return 2;
    }

    @Override
    public Link link() {
      return classifier.link();
    }

    @Override
    public double[] scores(Hypothesis history) {
      ParserChunkFeatures.write(
          features, sentence, history.length(), last(history.parent()), last(history));
      return classifier.scores(features, sum);
    }

    private Part last(Hypothesis history) {
      return history.length() == 0
          ? ParserChunkFeatures.OUTSIDE
          : classifier.label(history.label());
    }

    @Override
    public Choices choices(Hypothesis history, int count) {
      long key =
          TextHash.mix(
              TextHash.mix(windows[history.length()], history.label()), history.parent().label());
      Choices choices = known.get(key);
      return choices != null ? choices : known.put(key, Lattice.super.choices(history, count));
    }
  }
}
