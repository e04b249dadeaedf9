package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.report.LabelledText;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.langdetect.LanguageDetectorEvaluator;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.util.eval.Evaluator;

/** The language detector. */
public final class LanguageTask implements Task<LanguageSample, LanguageDetectorModel> {
  @Override
  public String kind() {
    return "Language Detector";
  }

  @Override
  public LanguageDetectorModel load(Path file) throws IOException {
    return new LanguageDetectorModel(file);
  }

  @Override
  public Filter filter(List<LanguageDetectorModel> models) {
    LanguageDetectorME detector = new LanguageDetectorME(models.get(0));
    return new Filter(
        Filter.Unit.DOCUMENT,
        document -> new LanguageSample(detector.predictLanguage(document), document).toString());
  }

  @Override
  public Class<LanguageSample> sampleType() {
    return LanguageSample.class;
  }

  @Override
  public boolean needsLanguage() {
    return false;
  }

  @Override
  public Trainer<LanguageSample, LanguageDetectorModel> trainer(Setup setup) throws IOException {
    LanguageDetectorFactory factory = LanguageDetectorFactory.create(setup.factory());
    return samples -> LanguageDetectorME.train(samples, setup.parameters(), factory);
  }

  @Override
  public Evaluator<LanguageSample> evaluator(LanguageDetectorModel model) {
    return new LanguageDetectorEvaluator(new LanguageDetectorME(model));
  }

  @Override
  public Measure measure() {
    return Measure.DOCUMENTS;
  }

  @Override
  public LabelledText labelled(LanguageSample sample) {
    return LabelledText.ofDocument(sample.getLanguage().getLang(), sample.getContext().toString());
  }

  @Override
  public String mistake(LanguageSample reference, LanguageSample prediction) {
    return reference.getLanguage().getLang() + "\t" + prediction + "\n";
  }
}
