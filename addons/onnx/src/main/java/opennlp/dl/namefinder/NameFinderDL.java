package opennlp.dl.namefinder;

import ai.onnxruntime.OrtException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import opennlp.dl.AbstractDL;
import opennlp.dl.InferenceOptions;
import opennlp.dl.internal.Export;
import opennlp.dl.internal.Scores;
import opennlp.dl.internal.Transformer;
import opennlp.dl.internal.Window;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds names with a token classifier. A token has the label of its first piece. A name is a span
 * of tokens, with the type that the model gives it and the mean probability of its tokens' labels.
 *
 * <p>An empty map of labels stands for those in the {@code config.json} beside the model.
 */
public class NameFinderDL extends AbstractDL implements TokenNameFinder {
  private final Transformer model;
  private final List<Entities.Label> labels;
  private final @Nullable SentenceDetector detector;

  /** Loads the folder of a Hugging Face export. */
  public NameFinderDL(Path folder) throws IOException, OrtException {
    this(folder, new InferenceOptions());
  }

  public NameFinderDL(Path folder, InferenceOptions options) throws IOException, OrtException {
    this(Export.in(folder), Map.of(), options, null);
  }

  public NameFinderDL(File model, File vocabulary, boolean lowerCase, Map<Integer, String> labels)
      throws IOException, OrtException {
    this(model, vocabulary, labels, withCase(lowerCase));
  }

  public NameFinderDL(File model, File vocabulary, Map<Integer, String> labels)
      throws IOException, OrtException {
    this(model, vocabulary, labels, new InferenceOptions());
  }

  public NameFinderDL(
      File model, File vocabulary, Map<Integer, String> labels, InferenceOptions options)
      throws IOException, OrtException {
    this(Export.of(model, vocabulary), labels, options, null);
  }

  /** Takes a detector that cuts the tokens of a call into sentences, which the model sees apart. */
  public NameFinderDL(
      File model, File vocabulary, Map<Integer, String> labels, SentenceDetector detector)
      throws IOException, OrtException {
    this(model, vocabulary, labels, new InferenceOptions(), detector);
  }

  public NameFinderDL(
      File model,
      File vocabulary,
      Map<Integer, String> labels,
      InferenceOptions options,
      SentenceDetector detector)
      throws IOException, OrtException {
    this(Export.of(model, vocabulary), labels, options, detector);
  }

  private NameFinderDL(
      Export export,
      Map<Integer, String> given,
      InferenceOptions options,
      @Nullable SentenceDetector detector)
      throws IOException, OrtException {
    model = new Transformer(export, Transformer.Task.NAMES, given, options);
    labels = model.labels().stream().map(Entities.Label::of).toList();
    this.detector = detector;
  }

  private static InferenceOptions withCase(boolean lowerCase) {
    InferenceOptions options = new InferenceOptions();
    options.setLowerCase(lowerCase);
    return options;
  }

  /** Returns the types that a name can have, such as {@code PER}. */
  public Set<String> getTypes() {
    return labels.stream()
        .map(Entities.Label::type)
        .filter(type -> !type.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if the model fails or is closed
   */
  @Override
  public Span[] find(String[] tokens) {
    List<String[]> sentences = sentences(tokens);
    List<Span[]> found = findAll(sentences);
    List<Span> names = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i < sentences.size(); i++) {
      for (Span name : found.get(i)) {
        names.add(new Span(name, offset));
      }
      offset += sentences.get(i).length;
    }
    return names.toArray(Span[]::new);
  }

  private List<String[]> sentences(String[] tokens) {
    List<String[]> sentences = new ArrayList<>();
    int from = 0;
    if (detector != null) {
      int offset = 0;
      for (Span sentence : detector.sentPosDetect(String.join(" ", tokens))) {
        int to = from;
        while (to < tokens.length && offset < sentence.getEnd()) {
          offset += tokens[to++].length() + 1;
        }
        sentences.add(Arrays.copyOfRange(tokens, from, to));
        from = to;
      }
    }
    sentences.add(Arrays.copyOfRange(tokens, from, tokens.length));
    return sentences;
  }

  /** Returns the names of each sentence. The model is given the sentences in batches. */
  public List<Span[]> findAll(List<String[]> sentences) {
    List<Sentence> all = sentences.stream().map(Sentence::new).toList();
    List<Sentence> read = all.stream().filter(sentence -> sentence.pieces.length > 0).toList();
    model.runUnchecked(
        read.stream().map(sentence -> sentence.pieces).toList(),
        (window, scores) -> read.get(window.text()).label(window, scores));
    return all.stream().map(sentence -> sentence.names.finish()).toList();
  }

  /** The pieces of a sentence, and its names as far as they are known. */
  private final class Sentence {
    final int[] pieces;
    final Entities names = new Entities();

    /** The token that each piece is the first of, or -1. A blank token has no piece. */
    private final int[] starts;

    Sentence(String[] tokens) {
      List<int[]> cut = Arrays.stream(tokens).map(model::encode).toList();
      pieces = cut.stream().flatMapToInt(Arrays::stream).toArray();
      starts = new int[pieces.length];
      int piece = 0;
      for (int token = 0; token < tokens.length; token++) {
        for (int i = 0; i < cut.get(token).length; i++) {
          starts[piece++] = i == 0 ? token : -1;
        }
      }
    }

    void label(Window window, Scores scores) {
      for (int piece = window.ownStart(); piece < window.ownEnd(); piece++) {
        if (starts[piece] >= 0) {
          double[] probabilities = scores.softmax(window.position(piece));
          int best = Scores.best(probabilities);
          names.add(starts[piece], labels.get(best), probabilities[best]);
        }
      }
    }
  }

  /** Does nothing: this finder remembers no sentence. */
  @Override
  public void clearAdaptiveData() {}

  @Override
  public void close() throws OrtException {
    model.close();
  }
}
