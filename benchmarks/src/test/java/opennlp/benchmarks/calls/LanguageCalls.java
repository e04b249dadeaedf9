package opennlp.benchmarks.calls;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorConfig;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.langdetect.ProbingLanguageDetectionResult;
import opennlp.tools.util.normalizer.AggregateCharSequenceNormalizer;
import opennlp.tools.util.normalizer.CharSequenceNormalizer;
import opennlp.tools.util.normalizer.EmojiCharSequenceNormalizer;
import opennlp.tools.util.normalizer.NumberCharSequenceNormalizer;
import opennlp.tools.util.normalizer.ShrinkCharSequenceNormalizer;
import opennlp.tools.util.normalizer.TwitterCharSequenceNormalizer;
import opennlp.tools.util.normalizer.UrlCharSequenceNormalizer;

/** Language detection. */
public final class LanguageCalls {
  private LanguageCalls() {}

  /** The best language and its probability. */
  public static Call<String> best(byte[] model) {
    return () -> {
      LanguageDetectorME detector = detector(model);
      return text -> {
        Language best = detector.predictLanguage(text);
        return Result.only(List.of(best.getLang()), best.getConfidence());
      };
    };
  }

  /** Every language, best first. */
  public static Call<String> rank(byte[] model) {
    return () -> {
      LanguageDetectorME detector = detector(model);
      return text ->
          Arrays.stream(detector.predictLanguages(text))
              .map(language -> result(List.of(language.getLang()), language))
              .toList();
    };
  }

  /** The probabilities of given languages. */
  public static Call<Claim<String>> rescore(byte[] model) {
    return () -> {
      Call.Opened<String> ranker = rank(model).open();
      return claim -> {
        List<Result> all = ranker.apply(claim.input());
        List<Result> answers = new ArrayList<>();
        for (Result result : claim.results()) {
          all.stream()
              .filter(own -> own.labels().equals(result.labels()))
              .map(
                  own ->
                      Claim.answer(result, own.labels(), own.score(), own.probabilities().get(0)))
              .forEach(answers::add);
        }
        return answers;
      };
    };
  }

  /** Every language, best first, each with the number of code points that probing read. */
  public static Call<String> probe(byte[] model, int chunkSize, int maxLength) {
    return () -> {
      LanguageDetectorME detector = detector(model);
      LanguageDetectorConfig config = new LanguageDetectorConfig();
      config.setChunkSize(chunkSize);
      config.setMaxLength(maxLength);
      return text -> {
        ProbingLanguageDetectionResult probed = detector.probingPredictLanguages(text, config);
        return Arrays.stream(probed.languages())
            .map(language -> result(List.of(language.getLang(), probed.length()), language))
            .toList();
      };
    };
  }

  /** The text after the normalizer of that name. */
  public static Call<String> normalize(String name) {
    return () -> {
      CharSequenceNormalizer normalizer = normalizer(name);
      return text -> Result.only(List.of(normalizer.normalize(text).toString()));
    };
  }

  private static CharSequenceNormalizer normalizer(String name) {
    return switch (name) {
      case "emoji" -> EmojiCharSequenceNormalizer.getInstance();
      case "url" -> UrlCharSequenceNormalizer.getInstance();
      case "twitter" -> TwitterCharSequenceNormalizer.getInstance();
      case "number" -> NumberCharSequenceNormalizer.getInstance();
      case "shrink" -> ShrinkCharSequenceNormalizer.getInstance();
      default ->
          new AggregateCharSequenceNormalizer(
              Arrays.stream(name.split("\\+"))
                  .map(LanguageCalls::normalizer)
                  .toArray(CharSequenceNormalizer[]::new));
    };
  }

  private static LanguageDetectorME detector(byte[] model) throws IOException {
    return new LanguageDetectorME(new LanguageDetectorModel(Answers.stream(model)));
  }

  private static Result result(List<?> labels, Language language) {
    return Result.ranked(labels, Math.log(language.getConfidence()), language.getConfidence());
  }
}
