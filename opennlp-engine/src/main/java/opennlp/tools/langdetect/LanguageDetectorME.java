package opennlp.tools.langdetect;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;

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
    return ranked(new Evidence(text.length()).add(text));
  }

  @Override
  public Language predictLanguage(CharSequence text) {
    double[] scores = new Evidence(text.length()).add(text);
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
    Evidence evidence = new Evidence(config.getChunkSize());
    Language leader = null;
    int improvements = 0;
    int read = 0;
    for (int end = 0; ; ) {
      int start = end;
      int limit = read + Math.min(config.getChunkSize(), config.getMaxLength() - read);
      for (; read < limit && end < text.length(); read++) {
        end = Character.offsetByCodePoints(text, end, 1);
      }
      Language[] languages = ranked(evidence.add(text.subSequence(start, end)));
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

  /** The scores of all distinct features of the pieces of text that were added. */
  private final class Evidence {
    private final FeatureBuffer features = model.classifier.newBuffer();
    private final RowSum sum = model.classifier.newSum().reset(model.classifier.bias());
    private final HashIndex seen;

    Evidence(int expectedLength) {
      seen = new HashIndex(2 * Math.min(expectedLength, 1 << 10));
    }

    /** Returns a copy of the scores so far. */
    double[] add(CharSequence text) {
      if (generator instanceof DefaultLanguageDetectorContextGenerator ours) {
        ours.write(features, text, seen);
      } else {
        synchronized (generator) {
          for (String feature : generator.getContext(text)) {
            features.start(Part.NONE).add(feature).endIfNew(seen);
          }
        }
      }
      model.classifier.weights().drain(features, sum);
      return sum.total().clone();
    }
  }
}
