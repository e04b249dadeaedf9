package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.report.LabelledText;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderEvaluator;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The learnable name finder. */
public final class NameTask implements Task<NameSample, TokenNameFinderModel> {
  @Mixin private FeatureOptions features = new FeatureOptions();

  @Option(names = "-type", paramLabel = "TYPE", description = "Gives every name this type.")
  private @Nullable String type;

  @Option(
      names = "-sequenceCodec",
      paramLabel = "BIO|BILOU|CLASS",
      description = "How names become labels of tokens. Default: BIO.")
  private @Nullable String codec;

  @Override
  public String kind() {
    return "Token Name Finder";
  }

  @Override
  public TokenNameFinderModel load(Path file) throws IOException {
    return new TokenNameFinderModel(file);
  }

  @Override
  public boolean takesSeveralModels() {
    return true;
  }

  @Override
  public Filter filter(List<TokenNameFinderModel> models) {
    List<NameFinderME> finders = models.stream().map(NameFinderME::new).toList();
    return Filter.ofLines(
        line -> {
          String[] tokens = Chars.split(line);
          List<Span> names = new ArrayList<>();
          for (NameFinderME finder : finders) {
            if (tokens.length == 0) {
              finder.clearAdaptiveData();
            } else {
              Collections.addAll(names, finder.find(tokens));
            }
          }
          Span[] disjoint = NameFinderME.dropOverlappingSpans(names.toArray(new Span[0]));
          return new NameSample(tokens, disjoint, false).toString();
        });
  }

  @Override
  public Class<NameSample> sampleType() {
    return NameSample.class;
  }

  @Override
  public Trainer<NameSample, TokenNameFinderModel> trainer(Setup setup) throws IOException {
    byte[] descriptor = features.descriptor();
    TokenNameFinderFactory factory =
        TokenNameFinderFactory.create(
            setup.factory(),
            descriptor,
            features.resources(descriptor),
            codec == null ? null : TokenNameFinderFactory.instantiateSequenceCodec(codec));
    return samples ->
        NameFinderME.train(setup.language(), type, samples, setup.parameters(), factory);
  }

  @Override
  public Evaluator<NameSample> evaluator(TokenNameFinderModel model) {
    return new TokenNameFinderEvaluator(new NameFinderME(model));
  }

  @Override
  public Measure measure() {
    return Measure.TYPED_SPANS;
  }

  @Override
  public LabelledText labelled(NameSample sample) {
    return LabelledText.ofSpans(sample.getSentence(), sample.getNames());
  }

  @Override
  public String mistake(NameSample reference, NameSample prediction) {
    return Mistakes.of(
        reference,
        prediction,
        Mistakes.inTokens(reference.getSentence(), reference.getNames(), prediction.getNames()));
  }

  @Override
  public boolean startsUnit(NameSample sample) {
    return sample.isClearAdaptiveDataSet();
  }

  @Override
  public NameSample asTrained(NameSample sample) {
    return sample.withNameType(type);
  }
}
