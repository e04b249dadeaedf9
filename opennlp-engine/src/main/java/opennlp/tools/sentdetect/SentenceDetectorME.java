package opennlp.tools.sentdetect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.text.Chars;
import opennlp.engine.train.Training;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Finds sentences by classifying each character that may end one. Threads may share a detector. */
public class SentenceDetectorME implements SentenceDetector, Probabilistic {
  /** The outcome for a character that ends a sentence. */
  public static final String SPLIT = "s";

  /** The outcome for a character that does not. */
  public static final String NO_SPLIT = "n";

  private final LinearModel classifier;
  private final int split;
  private final SDContextGenerator generator;
  private final String endCharacters;
  private final boolean useTokenEnd;
  private final AbbreviationVeto veto;
  private final LineBreaks lineBreaks;
  private final LastProbabilities last = new LastProbabilities();

  /** A detector with the official model of a language: see {@link OfficialModels}. */
  public SentenceDetectorME(String language) throws IOException {
    this(OfficialModels.load(SentenceModel.class, language));
  }

  /** A blank line ends a sentence only if the model has the {@link RichSentenceDetectorFactory}. */
  public SentenceDetectorME(SentenceModel model) {
    this(model, null);
  }

  public SentenceDetectorME(SentenceModel model, @Nullable Dictionary abbreviations) {
    this(model, abbreviations, model.lineBreaks);
  }

  /**
   * A detector with all settings.
   *
   * @param abbreviations no sentence ends in one of these; null for those of the model
   */
  public SentenceDetectorME(
      SentenceModel model, @Nullable Dictionary abbreviations, LineBreaks lineBreaks) {
    classifier = model.classifier;
    split = classifier.getIndex(SPLIT);
    generator = model.generator();
    endCharacters = model.getFactory().endCharacters();
    useTokenEnd = model.useTokenEnd();
    veto = abbreviations == null ? model.veto : new AbbreviationVeto(abbreviations);
    this.lineBreaks = lineBreaks;
  }

  /**
   * The sentences, each with the probability of its end. A last sentence that no break ends has 1,
   * or 0 if it is the only one.
   */
  @Override
  public Span[] sentPosDetect(String text) {
    Span[] sentences = sentPosDetectWithProbs(text);
    last.set(() -> LastProbabilities.of(sentences));
    if (sentences.length == 1 && sentences[0].getProb() == 1) {
      return new Span[] {new Span(sentences[0], 0.0)};
    }
    return sentences.clone();
  }

  /** The sentences, each with the probability that {@link #probs} would give. */
  public Span[] sentPosDetectWithProbs(CharSequence input) {
    String text = input.toString();
    List<Span> sentences = new ArrayList<>();
    FeatureBuffer features = classifier.newBuffer();
    RowSum sum = classifier.newSum();
    for (int from = Chars.contentStart(text); from < text.length(); ) {
      int to = lineBreaks.endOfBlock(text, from);
      String block = text.substring(from, to);
      if (generator instanceof Gaps.Generator lists) {
        detectGaps(block, new Gaps(block, lists), from, features, sum, sentences);
      } else {
        detect(block, from, features, sum, sentences);
      }
      from = to;
    }
    return sentences.toArray(new Span[0]);
  }

  private void detect(
      String block, int offset, FeatureBuffer features, RowSum sum, List<Span> sentences) {
    SentenceFeatures.Writer writer = SentenceFeatures.on(generator, block);
    EndCharacters candidates = new EndCharacters(block, endCharacters);
    int length = block.length();
    int start = 0;
    int afterBreak = 0;
    for (int next = candidates.next(0); next < length; ) {
      int candidate = next;
      next = candidates.next(candidate + 1);
      if (candidate < start || (next < length && isInsideWord(block, candidate, next))) {
        continue;
      }
      writer.write(features, candidate);
      double[] scores = classifier.scores(features, sum);
      if (Link.best(scores) == split
          && isAcceptableBreak((CharSequence) block, afterBreak, candidate)) {
        if (candidate != afterBreak) {
          int end =
              useTokenEnd ? Chars.findWhitespace(block, candidate + 1, length) : candidate + 1;
          add(
              block,
              start,
              end,
              offset,
              classifier.link().toProbabilities(scores)[split],
              sentences);
          start = Chars.skipWhitespace(block, end, length);
        }
        afterBreak = candidate + 1;
      }
    }
    add(block, start, length, offset, 1, sentences);
  }

  private void detectGaps(
      String block,
      Gaps gaps,
      int offset,
      FeatureBuffer features,
      RowSum sum,
      List<Span> sentences) {
    int first = 0;
    int start = 0;
    for (int gap = 0; gap < gaps.count(); gap++) {
      if (!gaps.isCandidate(gap)) {
        continue;
      }
      gaps.write(features, gap, first);
      double probability =
          classifier.link().toProbabilities(classifier.scores(features, sum))[split];
      int end = gaps.end(gap);
      if (probability > gaps.threshold(gap)
          && isAcceptableBreak((CharSequence) block, start, end - 1)) {
        add(block, start, end, offset, probability, sentences);
        first = gap + 1;
        start = end;
      }
    }
    add(block, start, block.length(), offset, 1, sentences);
  }

  /** Of the end characters in one word only the last counts, and those before a capital. */
  private static boolean isInsideWord(String text, int candidate, int next) {
    return Chars.findWhitespace(text, candidate + 1, next + 1) > next
        && !Character.isUpperCase(text.charAt(candidate + 1));
  }

  private static void add(
      String block, int from, int to, int offset, double probability, List<Span> sentences) {
    int start = Chars.skipWhitespace(block, from, to);
    if (start < to) {
      sentences.add(
          new Span(offset + start, offset + Chars.trimmedEnd(block, start, to), probability));
    }
  }

  /**
   * May forbid a break that the model proposes. By default it forbids those in abbreviations.
   *
   * @param text the text, or the part of it between two line breaks that end sentences
   * @param from the index after the last accepted candidate
   * @param candidate the index of the end character
   */
  protected boolean isAcceptableBreak(String text, int from, int candidate) {
    return !veto.forbids(text, from, candidate);
  }

  /** The same hook under its later signature. */
  protected boolean isAcceptableBreak(CharSequence text, int from, int candidate) {
    return isAcceptableBreak(text.toString(), from, candidate);
  }

  /** The probability of each sentence of this detector's latest call, on whichever thread. */
  @Override
  public double[] probs() {
    return last.get();
  }

  /** The same as {@link #probs}. */
  public double[] getSentenceProbabilities() {
    return probs();
  }

  /** Trains a model. The last end character of each sentence is taken as its end. */
  public static SentenceModel train(
      String language,
      ObjectStream<SentenceSample> samples,
      SentenceDetectorFactory factory,
      TrainingParameters parameters)
      throws IOException {
    SDContextGenerator generator = factory.getSDContextGenerator();
    String endCharacters = factory.endCharacters();
    Training.Result trained =
        Training.ofEvents(
            samples,
            parameters,
            (sample, events) -> {
              if (generator instanceof Gaps.Generator lists) {
                new Gaps(sample.getDocument(), lists).writeEvents(sample.getSentences(), events);
                return;
              }
              SentenceFeatures.Writer writer = SentenceFeatures.on(generator, sample.getDocument());
              for (Span sentence : sample.getSentences()) {
                EndCharacters candidates =
                    new EndCharacters(
                        sentence.getCoveredText(sample.getDocument()).toString(), endCharacters);
                for (int next = candidates.next(0); next < sentence.length(); ) {
                  writer.write(events.features(), sentence.getStart() + next);
                  next = candidates.next(next + 1);
                  events.add(next < sentence.length() ? NO_SPLIT : SPLIT);
                }
              }
            });
    return new SentenceModel(language, trained, factory);
  }
}
