package opennlp.tools.langdetect;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.DistinctSum;
import opennlp.engine.linear.Link;
import opennlp.engine.train.Training;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/** Tells the language of a text with a trained model. Threads may share a detector. */
public class LanguageDetectorME implements LanguageDetector {
  private static final long serialVersionUID = 1;

  private final LanguageDetectorModel model;
  private final LanguageDetectorContextGenerator generator;

  public LanguageDetectorME(LanguageDetectorModel model) {
    this.model = model;
    generator = model.getFactory().getContextGenerator();
  }

  @Override
  public Language[] predictLanguages(CharSequence text) {
    return ranked(scores(new DistinctSum(model.classifier), text));
  }

  @Override
  public Language predictLanguage(CharSequence text) {
    double[] scores = scores(new DistinctSum(model.classifier), text);
    int best = Link.best(scores);
    Link link = model.classifier.link();
    return new Language(
        model.classifier.getOutcome(best),
        1 / Link.exponentiate(scores, scores[best], link.scale(scores)));
  }

  @Override
  public String[] getSupportedLanguages() {
    return model.classifier.outcomes();
  }

  /** Reads only until the answer is clear, with the default settings. */
  public ProbingLanguageDetectionResult probingPredictLanguages(CharSequence text) {
    return probingPredictLanguages(text, LanguageDetectorConfig.DEFAULT_LANGUAGE_DETECTOR_CONFIG);
  }

  /** Reads chunk by chunk, and stops once one language has been leading clearly for a while. */
  public ProbingLanguageDetectionResult probingPredictLanguages(
      CharSequence text, LanguageDetectorConfig config) {
    DistinctSum sum = new DistinctSum(model.classifier);
    Language leader = null;
    int improvements = 0;
    int read = 0;
    for (int end = 0; ; ) {
      int start = end;
      int limit = read + Math.min(config.getChunkSize(), config.getMaxLength() - read);
      for (; read < limit && end < text.length(); read++) {
        end = Character.offsetByCodePoints(text, end, 1);
      }
      Language[] languages = ranked(scores(sum, text.subSequence(start, end)));
      boolean improved =
          leader != null
              && leader.equals(languages[0])
              && languages[0].getConfidence() >= leader.getConfidence();
      improvements = improved ? improvements + 1 : 0;
      leader = languages[0];
      double lead =
          leader.getConfidence() - (languages.length > 1 ? languages[1].getConfidence() : 0);
      if (end == text.length()
          || read == config.getMaxLength()
          || (improvements >= config.getMinConsecImprovements() && lead >= config.getMinDiff())) {
        return new ProbingLanguageDetectionResult(languages, read);
      }
    }
  }

  private Language[] ranked(double[] scores) {
    double[] probabilities = model.classifier.link().toProbabilities(scores);
    int[] order = Link.descending(probabilities);
    Language[] languages = new Language[order.length];
    for (int i = 0; i < order.length; i++) {
      languages[i] = new Language(model.classifier.getOutcome(order[i]), probabilities[order[i]]);
    }
    return languages;
  }

  /** Adds the features of a text to those in the sum, and returns the scores so far. */
  private double[] scores(DistinctSum sum, CharSequence text) {

    if (generator instanceof DefaultLanguageDetectorContextGenerator ours) {
      ours.addTo(sum, model, text);
    } else {
      FeatureBuffer features = model.classifier.newBuffer();
      synchronized (generator) {
        features.emitAll(Arrays.asList(generator.getContext(text)));
      }
      sum.drain(features);
    }
    return sum.scores();
  }

  public static LanguageDetectorModel train(
      ObjectStream<LanguageSample> samples,
      TrainingParameters parameters,
      LanguageDetectorFactory factory)
      throws IOException {
    LanguageDetectorContextGenerator generator = factory.getContextGenerator();
    Training.Result trained =
        Training.ofEvents(
            samples,
            parameters,
            (sample, events) -> {
              // A feature counts once in detection, so it does here.
              events
                  .features()
                  .emitAll(
                      new LinkedHashSet<>(
                          Arrays.asList(generator.getContext(sample.getContext()))));
              events.add(sample.getLanguage().getLang());
            });
    return new LanguageDetectorModel(trained, factory);
  }
}
