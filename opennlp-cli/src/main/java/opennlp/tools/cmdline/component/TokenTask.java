package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerEvaluator;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.eval.Evaluator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The learnable tokenizer. */
public final class TokenTask implements Task<TokenSample, TokenizerModel> {
  @Mixin private AbbreviationOption abbreviations = new AbbreviationOption();

  @Option(
      names = "-alphaNumOpt",
      arity = "1",
      paramLabel = "true|false",
      description = "Never cuts a run of only letters and digits. Default: false.")
  private Boolean skipAlphanumerics = false;

  @Override
  public String kind() {
    return "Tokenizer";
  }

  @Override
  public TokenizerModel load(Path file) throws IOException {
    return new TokenizerModel(file);
  }

  @Override
  public Filter filter(List<TokenizerModel> models) {
    return Filter.of(new TokenizerME(models.get(0)));
  }

  @Override
  public Class<TokenSample> sampleType() {
    return TokenSample.class;
  }

  @Override
  public Trainer<TokenSample, TokenizerModel> trainer(Setup setup) throws IOException {
    TokenizerFactory factory =
        TokenizerFactory.create(
            setup.factory(), setup.language(), abbreviations.read(), skipAlphanumerics, null);
    return samples -> TokenizerME.train(samples, factory, setup.parameters());
  }

  @Override
  public Evaluator<TokenSample> evaluator(TokenizerModel model) {
    return new TokenizerEvaluator(new TokenizerME(model));
  }

  @Override
  public Measure measure() {
    return Measure.SPANS;
  }

  @Override
  public String mistake(TokenSample reference, TokenSample prediction) {
    return Mistakes.of(
        reference,
        prediction,
        Mistakes.inText(
            reference.getText(), reference.getTokenSpans(), prediction.getTokenSpans()));
  }
}
