package opennlp.tools.tokenize;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.Abbreviations;
import opennlp.engine.text.Chars;
import opennlp.engine.train.Training;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Splits at whitespace, and then wherever a model says. Threads may share a tokenizer. */
public class TokenizerME extends ChunkTokenizer implements Probabilistic {
  /** The outcome for a cut. */
  public static final String SPLIT = "T";

  /** The outcome for no cut. */
  public static final String NO_SPLIT = "F";

  private final TokenizerModel model;
  private final ChunkCutter cutter;
  private final WordSet abbreviations;
  private final boolean keepsInitials;
  private final LastProbabilities last = new LastProbabilities();

  /** A tokenizer with the official model of a language: see {@link OfficialModels}. */
  public TokenizerME(String language) throws IOException {
    this(OfficialModels.load(TokenizerModel.class, language));
  }

  public TokenizerME(TokenizerModel model) {
    this(model, null);
  }

  /**
   * A tokenizer with its own abbreviations.
   *
   * @param abbreviations these are never cut; null for those of the model
   */
  public TokenizerME(TokenizerModel model, @Nullable Dictionary abbreviations) {
    this.model = model;
    cutter = model.cutter();
    keepsInitials = model.getFactory() instanceof RichTokenizerFactory;
    this.abbreviations = abbreviations == null ? model.abbreviations : WordSet.of(abbreviations);
  }

  @Override
  public Span[] tokenizePos(String text) {
    last.set(() -> LastProbabilities.of(tokenizePosWithProbs(text)));
    return tokens(text, this::split);
  }

  /** The tokens, each with the probability that {@link #probs} would give. */
  public Span[] tokenizePosWithProbs(String text) {
    Span[] found = tokens(text, this::splitWithProbabilities);
    for (int i = 0; i < found.length; i++) {
      if (Chars.isWhitespace(text.charAt(found[i].getStart()))) {
        found[i] = new Span(found[i], 1.0);
      }
    }
    return found;
  }

  private void split(String text, int from, int to, List<Span> tokens) {
    if (to - from == 1
        || abbreviations.contains(text, from, to)
        || (keepsInitials && Abbreviations.leadsOn(text, from, to))) {
      tokens.add(new Span(from, to));
    } else {
      cutter.cut(text, from, to, tokens);
    }
  }

  private void splitWithProbabilities(String text, int from, int to, List<Span> tokens) {
    int first = tokens.size();
    split(text, from, to, tokens);
    double[] probabilities = cutter.probabilities(text, from, to);
    for (int i = first; i < tokens.size(); i++) {
      tokens.set(i, new Span(tokens.get(i), probabilities[i - first]));
    }
  }

  /** The probability of each token of this tokenizer's latest call, on whichever thread. */
  @Override
  public double[] probs() {
    return last.get();
  }

  /** The same as {@link #probs}. */
  public double[] getTokenProbabilities() {
    return probs();
  }

  public boolean useAlphaNumericOptimization() {
    return model.useAlphaNumericOptimization();
  }

  /** Trains a model for the language of the factory. */
  public static TokenizerModel train(
      ObjectStream<TokenSample> samples, TokenizerFactory factory, TrainingParameters parameters)
      throws IOException {
    return new TokenizerModel(
        Objects.requireNonNullElse(factory.getLanguageCode(), "und"),
        Training.ofEvents(samples, parameters, new CutEvents(factory)),
        factory);
  }
}
