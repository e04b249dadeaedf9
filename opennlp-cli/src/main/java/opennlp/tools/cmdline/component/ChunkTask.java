package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerEvaluator;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.cmdline.report.LabelledText;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.eval.Evaluator;

/** The chunker. */
public final class ChunkTask implements Task<ChunkSample, ChunkerModel> {
  @Override
  public String kind() {
    return "Chunker";
  }

  @Override
  public ChunkerModel load(Path file) throws IOException {
    return new ChunkerModel(file);
  }

  @Override
  public Filter filter(List<ChunkerModel> models) {
    ChunkerME chunker = new ChunkerME(models.get(0));
    return Filter.ofLines(
        line -> {
          POSSample tagged = POSSample.parse(line);
          String[] tokens = tagged.getSentence();
          String[] tags = tagged.getTags();
          return new ChunkSample(tokens, tags, chunker.chunk(tokens, tags)).nicePrint();
        });
  }

  @Override
  public Class<ChunkSample> sampleType() {
    return ChunkSample.class;
  }

  @Override
  public Trainer<ChunkSample, ChunkerModel> trainer(Setup setup) throws IOException {
    ChunkerFactory factory = ChunkerFactory.create(setup.factory());
    return samples -> ChunkerME.train(setup.language(), samples, setup.parameters(), factory);
  }

  @Override
  public Evaluator<ChunkSample> evaluator(ChunkerModel model) {
    return new ChunkerEvaluator(new ChunkerME(model));
  }

  @Override
  public Measure measure() {
    return Measure.TYPED_SPANS;
  }

  @Override
  public LabelledText labelled(ChunkSample sample) {
    return LabelledText.ofSpans(sample.getSentence(), sample.getPhrasesAsSpanList());
  }

  @Override
  public String mistake(ChunkSample reference, ChunkSample prediction) {
    return Mistakes.of(
        reference,
        prediction,
        Mistakes.inTokens(
            reference.getSentence(),
            reference.getPhrasesAsSpanList(),
            prediction.getPhrasesAsSpanList()));
  }

  @Override
  public String beforeCrossValidation() {
    return "";
  }
}
