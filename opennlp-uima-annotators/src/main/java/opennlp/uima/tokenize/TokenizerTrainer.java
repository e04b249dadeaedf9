package opennlp.uima.tokenize;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SegmentLayer;
import opennlp.uima.internal.training.Batch;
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

/** Trains a tokenizer. Each sentence that has a token is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "TokenizerTrainer", description = "Trains a tokenizer.")
@TypeCapability(inputs = {Names.SENTENCE, Names.TOKEN})
public class TokenizerTrainer extends TokenTrainer<TokenSample> {
  public static final String PARAM_ALPHANUMERIC_OPTIMIZATION =
      "opennlp.uima.tokenizer.IsAlphaNumericOptimization";
  public static final String PARAM_ABBREVIATIONS_FILE = TrainerNames.ABBREVIATIONS;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_ALPHANUMERIC_OPTIMIZATION,
      defaultValue = "false",
      description = "Whether the model never cuts a run of only letters and digits.")
  private boolean skipAlphanumerics;

  @ConfigurationParameter(
      name = PARAM_ABBREVIATIONS_FILE,
      mandatory = false,
      description = TrainerNames.ABOUT_ABBREVIATIONS)
  private @Nullable String abbreviations;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private SegmentLayer tokens;

  public TokenizerTrainer() {
    super(SampleFormat.TOKENS, "tokens inside sentences");
  }

  @Override
  protected Learner<TokenSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    TokenizerFactory factory =
        TokenizerFactory.create(
            factoryName, language(), files.abbreviations(abbreviations), skipAlphanumerics, null);
    return samples -> TokenizerME.train(samples, factory, parameters);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tokens = layout.tokens(sentenceTypeName(), tokenTypeName(), null);
  }

  @Override
  protected void collect(CAS cas, Batch<TokenSample> batch) {
    for (SegmentLayer.Segments sentence : tokens.read(cas)) {
      batch.add(new TokenSample(sentence.text(), pieces(sentence)));
    }
  }

  /** A tokenizer always cuts at white space, and makes no empty or overlapping tokens. */
  private static Span[] pieces(SegmentLayer.Segments sentence) {
    String text = sentence.text();
    List<Span> pieces = new ArrayList<>();
    int done = 0;
    for (Span token : sentence.spans()) {
      int end = token.getEnd();
      int start = Math.max(done, token.getStart());
      while (start < end) {
        start = Chars.skipWhitespace(text, start, end);
        done = Chars.findWhitespace(text, start, end);
        if (start < done) {
          pieces.add(new Span(start, done));
        }
        start = done;
      }
    }
    return pieces.toArray(new Span[0]);
  }
}
