package opennlp.uima.chunker;

import java.io.IOException;
import java.util.Arrays;
import opennlp.engine.text.Chars;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.TagSource;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.FlatSpans;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.TokenTrainer;
import opennlp.uima.internal.training.TrainerNames;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Trains a chunker. Each sentence of a document that has chunks is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "ChunkerTrainer", description = "Trains a chunker.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN, Names.XPOS, Names.CHUNK, Names.CHUNK + ":chunkType"})
public class ChunkerTrainer extends TokenTrainer<ChunkSample> {
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_CHUNK_TYPE = Names.CHUNK_TYPE;
  public static final String PARAM_CHUNK_TAG_FEATURE = Names.CHUNK_TAG_FEATURE;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      mandatory = false,
      description =
          "The String feature of a token that holds its tag. Unset means xpos, or else pos.")
  private @Nullable String posFeature;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TYPE,
      defaultValue = Names.CHUNK,
      description = "The type of the chunks.")
  private String chunkTypeName;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TAG_FEATURE,
      defaultValue = Names.DEFAULT_CHUNK_TAG_FEATURE,
      description = TrainerNames.ABOUT_CHUNK_TAG)
  private String chunkTagFeature;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private TagSource tags;
  private SpanLayer chunks;

  public ChunkerTrainer() {
    super(SampleFormat.CHUNKS, "chunks of tagged tokens inside sentences");
  }

  @Override
  protected Learner<ChunkSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    ChunkerFactory factory = ChunkerFactory.create(factoryName);
    return samples -> ChunkerME.train(language(), samples, parameters, factory);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tags = new TagSource(layout, token, posFeature, true);
    chunks = layout.chunks(chunkTypeName, chunkTagFeature, null);
  }

  @Override
  protected void collect(CAS cas, Batch<ChunkSample> batch) throws AnalysisEngineProcessException {
    FlatSpans spans = new FlatSpans(cas, chunks, "chunks", batch);
    if (spans.isEmpty()) {
      batch.leaveOut("documents without chunks", cas.getDocumentText());
      return;
    }
    for (TokenSequence sentence : sentences(cas)) {
      String[] outcomes = outcomes(sentence, spans.in(sentence));
      batch.add(new ChunkSample(sentence.words(), tags.read(sentence).toArray(), outcomes));
    }
    spans.finish();
  }

  private static String[] outcomes(TokenSequence sentence, Span[] chunks) {
    String[] outcomes = new String[sentence.words().length];
    Arrays.fill(outcomes, "O");
    for (Span chunk : chunks) {
      String label = chunk.getType();
      if (label == null || label.isEmpty()) {
        throw new IllegalArgumentException(
            "The chunk at offset "
                + sentence.begin(chunk.getStart())
                + ", in "
                + Chars.quote(String.join(" ", sentence.words()))
                + ", has no label. Check "
                + PARAM_CHUNK_TAG_FEATURE
                + ".");
      }
      outcomes[chunk.getStart()] = "B-" + label;
      Arrays.fill(outcomes, chunk.getStart() + 1, chunk.getEnd(), "I-" + label);
    }
    return outcomes;
  }

  @Override
  protected boolean showsLayer(ChunkSample sample) {
    return sample.getPhrasesAsSpanList().length > 0;
  }
}
