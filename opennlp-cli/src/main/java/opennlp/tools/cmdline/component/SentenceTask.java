package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.sentdetect.SentenceDetectorEvaluator;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The sentence detector. */
public final class SentenceTask implements Task<SentenceSample, SentenceModel> {
  @Mixin private AbbreviationOption abbreviations = new AbbreviationOption();

  @Option(
      names = "-useTokenEnd",
      arity = "1",
      paramLabel = "true|false",
      description = "Ends a sentence at the next whitespace, not at its mark. Default: true.")
  private Boolean useTokenEnd = true;

  @Option(
      names = "-eosChars",
      paramLabel = "CHARS",
      description = "The characters that may end a sentence, with <LF> and <CR> for line ends.")
  private @Nullable String endCharacters;

  @Override
  public String kind() {
    return "Sentence Detector";
  }

  @Override
  public SentenceModel load(Path file) throws IOException {
    return new SentenceModel(file);
  }

  @Override
  public Filter filter(List<SentenceModel> models) {
    SentenceDetectorME detector = new SentenceDetectorME(models.get(0));
    return new Filter(
        Filter.Unit.PARAGRAPH,
        paragraph -> {
          String[] sentences = detector.sentDetect(paragraph);
          return sentences.length == 0 ? "" : String.join("\n", sentences) + "\n";
        });
  }

  @Override
  public Class<SentenceSample> sampleType() {
    return SentenceSample.class;
  }

  @Override
  public Trainer<SentenceSample, SentenceModel> trainer(Setup setup) throws IOException {
    char[] ends =
        endCharacters == null
            ? null
            : SentenceSampleStream.replaceNewLineEscapeTags(endCharacters).toCharArray();
    SentenceDetectorFactory factory =
        SentenceDetectorFactory.create(
            setup.factory(), setup.language(), useTokenEnd, abbreviations.read(), ends);
    return samples ->
        SentenceDetectorME.train(setup.language(), samples, factory, setup.parameters());
  }

  @Override
  public Evaluator<SentenceSample> evaluator(SentenceModel model) {
    return new SentenceDetectorEvaluator(new SentenceDetectorME(model));
  }

  @Override
  public Measure measure() {
    return Measure.SPANS;
  }

  @Override
  public String mistake(SentenceSample reference, SentenceSample prediction) {
    return Mistakes.of(
        reference,
        prediction,
        Mistakes.inText(
            reference.getDocument(), reference.getSentences(), prediction.getSentences()));
  }

  @Override
  public String beforeEvaluation(String speed) {
    return "Evaluating ... \n";
  }
}
