package opennlp.tools.postag;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import org.jspecify.annotations.Nullable;

/** Cross-validates the tagger. */
public final class POSTaggerCrossValidator extends CrossValidator<POSSample> {
  public POSTaggerCrossValidator(
      String language,
      TrainingParameters parameters,
      POSTaggerFactory factory,
      @Nullable POSTaggerEvaluationMonitor @Nullable ... monitors) {
    super(samples -> evaluator(language, samples, parameters, factory, monitors));
  }

  /**
   * Makes a new factory for each fold.
   *
   * @param tagDictionary a file of the tags that each word may take
   * @param featureGenerator an XML descriptor
   * @param tagDictionaryCutoff if given, the tag dictionary also gets the words that occur this
   *     often in the fold's training samples
   */
  public POSTaggerCrossValidator(
      String language,
      TrainingParameters parameters,
      @Nullable File tagDictionary,
      byte @Nullable [] featureGenerator,
      @Nullable Map<String, Object> resources,
      @Nullable Integer tagDictionaryCutoff,
      @Nullable String factoryClass,
      @Nullable POSTaggerEvaluationMonitor @Nullable ... monitors) {
    super(
        samples -> {
          POSTaggerFactory factory =
              POSTaggerFactory.create(factoryClass, featureGenerator, resources, null);
          if (tagDictionary != null) {
            factory.setTagDictionary(factory.createTagDictionary(tagDictionary));
          }
          if (tagDictionaryCutoff != null) {
            extendDictionary(factory, samples, tagDictionaryCutoff);
          }
          return evaluator(language, samples, parameters, factory, monitors);
        });
  }

  private static void extendDictionary(
      POSTaggerFactory factory, ObjectStream<POSSample> samples, int cutoff) throws IOException {
    TagDictionary known = factory.getTagDictionary();
    TagDictionary dictionary = known == null ? factory.createEmptyTagDictionary() : known;
    if (!(dictionary instanceof MutableTagDictionary mutable)) {
      throw new IllegalArgumentException(
          "A tag dictionary cutoff needs a factory whose dictionary is a MutableTagDictionary.");
    }
    POSTaggerME.populatePOSDictionary(samples, mutable, cutoff);
    factory.setTagDictionary(mutable);
    samples.reset();
  }

  private static POSEvaluator evaluator(
      String language,
      ObjectStream<POSSample> samples,
      TrainingParameters parameters,
      POSTaggerFactory factory,
      @Nullable POSTaggerEvaluationMonitor @Nullable [] monitors)
      throws IOException {
    return new POSEvaluator(
        new POSTaggerME(POSTaggerME.train(language, samples, parameters, factory)), monitors);
  }

  public double getWordAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getWordCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }
}
