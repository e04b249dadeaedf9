package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.report.TokenLabels;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerEvaluator;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.eval.Evaluator;

/** The learnable lemmatizer. */
public final class LemmaTask implements Task<LemmaSample, LemmatizerModel> {
  @Override
  public String kind() {
    return "Lemmatizer";
  }

  @Override
  public LemmatizerModel load(Path file) throws IOException {
    return new LemmatizerModel(file);
  }

  @Override
  public Filter filter(List<LemmatizerModel> models) {
    LemmatizerME lemmatizer = new LemmatizerME(models.get(0));
    return Filter.ofLines(
        line -> {
          POSSample tagged = POSSample.parse(line);
          String[] tokens = tagged.getSentence();
          String[] tags = tagged.getTags();
          return new LemmaSample(tokens, tags, lemmatizer.lemmatize(tokens, tags)).toString();
        });
  }

  @Override
  public Class<LemmaSample> sampleType() {
    return LemmaSample.class;
  }

  @Override
  public Trainer<LemmaSample, LemmatizerModel> trainer(Setup setup) throws IOException {
    LemmatizerFactory factory = LemmatizerFactory.create(setup.factory());
    return samples -> LemmatizerME.train(setup.language(), samples, setup.parameters(), factory);
  }

  @Override
  public Evaluator<LemmaSample> evaluator(LemmatizerModel model) {
    return new LemmatizerEvaluator(new LemmatizerME(model));
  }

  @Override
  public Measure measure() {
    return Measure.TOKENS;
  }

  @Override
  public String mistake(LemmaSample reference, LemmaSample prediction) {
    return Mistakes.of(
        reference, prediction, Mistakes.inLabels(tokenLabels(reference), tokenLabels(prediction)));
  }

  @Override
  public TokenLabels tokenLabels(LemmaSample sample) {
    return TokenLabels.of(sample.getTokens(), sample.getLemmas());
  }
}
