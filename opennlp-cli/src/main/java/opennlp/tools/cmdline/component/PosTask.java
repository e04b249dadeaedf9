package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.report.TokenLabels;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.postag.POSEvaluator;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The part-of-speech tagger. */
public final class PosTask implements Task<POSSample, POSModel> {
  @Mixin private FeatureOptions features = new FeatureOptions();

  @Option(
      names = "-type",
      paramLabel = "ALGORITHM",
      description =
          "Overrides the parameter Algorithm, as with maxent, perceptron or perceptron_sequence.")
  private @Nullable String algorithm;

  @Option(
      names = "-dict",
      paramLabel = "FILE",
      description =
          "A dictionary of the tags that each word may take: XML, or what -factory reads.")
  private @Nullable Path dictionaryFile;

  @Option(
      names = "-tagDictCutoff",
      paramLabel = "N",
      description = "Adds the words that occur this often in the samples to the tag dictionary.")
  private @Nullable Integer dictionaryCutoff;

  @Option(
      names = "-ngram",
      paramLabel = "N",
      description =
          "Has no effect: only the features of models before OpenNLP 1.8 read an n-gram dictionary.")
  private @Nullable Integer ngramCutoff;

  @Override
  public String kind() {
    return "POS Tagger";
  }

  @Override
  public POSModel load(Path file) throws IOException {
    return new POSModel(file);
  }

  @Override
  public Filter filter(List<POSModel> models) {
    POSTaggerME tagger = new POSTaggerME(models.get(0));
    return Filter.ofLines(
        line -> {
          String[] tokens = Chars.split(line);
          return new POSSample(tokens, tagger.tag(tokens)).toString();
        });
  }

  @Override
  public Class<POSSample> sampleType() {
    return POSSample.class;
  }

  @Override
  public Trainer<POSSample, POSModel> trainer(Setup setup) throws IOException {
    if (ngramCutoff != null) {
      Notices.warn("-ngram has no effect: no feature of a new model reads an n-gram dictionary.");
    }
    if (algorithm != null) {
      setup
          .parameters()
          .put(TrainingParameters.ALGORITHM_PARAM, algorithm.toUpperCase(Locale.ROOT));
    }
    byte[] descriptor = features.descriptor();
    Map<String, Object> resources = features.resources(descriptor);
    // A factory for each run, since a fold's dictionary must not know the words of another.
    return samples -> {
      POSTaggerFactory factory =
          POSTaggerFactory.create(setup.factory(), descriptor, resources, null);
      if (dictionaryFile != null) {
        ToolFiles.checkInput("tag dictionary", dictionaryFile);
        factory.setTagDictionary(factory.createTagDictionary(dictionaryFile.toFile()));
      }
      ObjectStream<POSSample> training =
          dictionaryCutoff == null ? samples : learnDictionary(factory, samples, dictionaryCutoff);
      return POSTaggerME.train(setup.language(), training, setup.parameters(), factory);
    };
  }

  /** Returns the samples again, from memory. */
  private static ObjectStream<POSSample> learnDictionary(
      POSTaggerFactory factory, ObjectStream<POSSample> samples, int cutoff) throws IOException {
    List<POSSample> all = new ArrayList<>();
    for (POSSample sample = samples.read(); sample != null; sample = samples.read()) {
      all.add(sample);
    }
    factory.extendTagDictionary(new CollectionObjectStream<>(all), cutoff);
    return new CollectionObjectStream<>(all);
  }

  @Override
  public Evaluator<POSSample> evaluator(POSModel model) {
    return new POSEvaluator(new POSTaggerME(model));
  }

  @Override
  public Measure measure() {
    return Measure.TOKENS;
  }

  @Override
  public String mistake(POSSample reference, POSSample prediction) {
    return Mistakes.of(
        reference, prediction, Mistakes.inLabels(tokenLabels(reference), tokenLabels(prediction)));
  }

  @Override
  public TokenLabels tokenLabels(POSSample sample) {
    return TokenLabels.of(sample.getSentence(), sample.getTags());
  }
}
