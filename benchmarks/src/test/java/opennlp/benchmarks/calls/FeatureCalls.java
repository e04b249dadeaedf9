package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.namefind.RegexNameFinder;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.featuregen.AggregatedFeatureGenerator;
import opennlp.tools.util.featuregen.BrownCluster;
import opennlp.tools.util.featuregen.CharacterNgramFeatureGenerator;
import opennlp.tools.util.featuregen.GeneratorFactory;
import opennlp.tools.util.featuregen.InSpanGenerator;
import opennlp.tools.util.featuregen.PreviousTwoMapFeatureGenerator;
import opennlp.tools.util.featuregen.TokenClassFeatureGenerator;
import opennlp.tools.util.featuregen.WindowFeatureGenerator;
import opennlp.tools.util.featuregen.WordClusterDictionary;

/** The features of generators, as labels: a list for each token, with its label as its outcome. */
public final class FeatureCalls {
  private FeatureCalls() {}

  /** Those of a descriptor. */
  public static Call<Labelled> described(String descriptor, Map<String, byte[]> resources) {
    return () ->
        features(
            GeneratorFactory.create(
                Answers.stream(descriptor.getBytes(UTF_8)), load(resources)::get));
  }

  /** Those of the generators and defaults that no descriptor reaches. */
  public static Call<Labelled> ofApiAlone() {
    return () ->
        features(
            new AggregatedFeatureGenerator(
                new PreviousTwoMapFeatureGenerator(),
                new CharacterNgramFeatureGenerator(),
                new WindowFeatureGenerator(new TokenClassFeatureGenerator()),
                new InSpanGenerator(
                    "digits",
                    new RegexNameFinder(new Pattern[] {Pattern.compile("\\d+")}, "number"))));
  }

  /** Reads the files named brown, tagger, places (a dictionary) and, as word clusters, others. */
  static Map<String, Object> load(Map<String, byte[]> files) throws IOException {
    Map<String, Object> resources = new HashMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      InputStream in = Answers.stream(file.getValue());
      resources.put(
          file.getKey(),
          switch (file.getKey()) {
            case "brown" -> new BrownCluster(in);
            case "tagger" -> new POSModel(in);
            case "places" -> new Dictionary(in);
            default -> new WordClusterDictionary(in);
          });
    }
    return resources;
  }

  private static Call.Opened<Labelled> features(AdaptiveFeatureGenerator generator) {
    return sentence -> {
      if (sentence.startsDocument()) {
        generator.clearAdaptiveData();
      }
      String[] words = sentence.words().clone();
      List<String> features = new ArrayList<>();
      for (int i = 0; i < words.length; i++) {
        List<String> own = new ArrayList<>();
        generator.createFeatures(own, words, i, sentence.labels());
        for (String feature : own) {
          features.add(i + " " + feature);
        }
      }
      generator.updateAdaptiveData(words, sentence.labels());
      return Result.only(features);
    };
  }
}
