package opennlp.uima.sentdetect;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SegmentLayer;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.SentenceTrainer;
import opennlp.uima.internal.training.TrainerNames;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Trains a sentence detector. Each container that has a sentence is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "SentenceDetectorTrainer", description = "Trains a sentence detector.")
@TypeCapability(inputs = Names.SENTENCE)
public class SentenceDetectorTrainer extends SentenceTrainer<SentenceSample> {
  public static final String PARAM_CONTAINER_TYPE = Names.CONTAINER_TYPE;
  public static final String PARAM_EOS_CHARS = "opennlp.uima.EOSChars";
  public static final String PARAM_USE_TOKEN_END = "opennlp.uima.sentdetect.UseTokenEnd";
  public static final String PARAM_ABBREVIATIONS_FILE = TrainerNames.ABBREVIATIONS;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_CONTAINER_TYPE,
      defaultValue = CAS.TYPE_NAME_DOCUMENT_ANNOTATION,
      description = "The type whose text and sentences make one sample, such as a paragraph.")
  private String containerTypeName;

  @ConfigurationParameter(
      name = PARAM_EOS_CHARS,
      mandatory = false,
      description =
          "The characters that may end a sentence, with <LF> and <CR> for line ends. Unset means those of the language.")
  private @Nullable String endCharacters;

  @ConfigurationParameter(
      name = PARAM_USE_TOKEN_END,
      defaultValue = "true",
      description = "Whether a sentence ends at the next white space, and not at its mark.")
  private boolean useTokenEnd;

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

  private String ends;
  private SegmentLayer sentences;

  public SentenceDetectorTrainer() {
    super(SampleFormat.SENTENCES, "sentences");
  }

  @Override
  protected Learner<SentenceSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    ends = SentenceSampleStream.replaceNewLineEscapeTags(requireNonNullElse(endCharacters, ""));
    SentenceDetectorFactory factory =
        SentenceDetectorFactory.create(
            factoryName,
            language(),
            useTokenEnd,
            files.abbreviations(abbreviations),
            ends.isEmpty() ? null : ends.toCharArray());
    return samples -> SentenceDetectorME.train(language(), samples, factory, parameters);
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    sentences = layout.sentences(containerTypeName, sentenceTypeName(), null);
  }

  @Override
  protected void collect(CAS cas, Batch<SentenceSample> batch) {
    for (SegmentLayer.Segments container : sentences.read(cas)) {
      String text = asSpace('\r', asSpace('\n', container.text()));
      batch.add(new SentenceSample(text, container.spans().toArray(new Span[0])));
    }
  }

  /** A line end is mere white space, unless it may end a sentence. */
  private String asSpace(char lineEnd, String text) {
    return ends.indexOf(lineEnd) < 0 ? text.replace(lineEnd, ' ') : text;
  }
}
