package opennlp.uima.langdetect;

import java.io.IOException;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.CategoryLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.Trainer;
import opennlp.uima.internal.training.TrainerNames;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/**
 * Trains a language detector. Its labels are the languages of the documents, as they are written.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "LanguageDetectorTrainer", description = "Trains a language detector.")
@TypeCapability(inputs = CAS.FEATURE_FULL_NAME_LANGUAGE)
public class LanguageDetectorTrainer extends Trainer<LanguageSample> {
  public static final String PARAM_CONTAINER_TYPE = Names.CONTAINER_TYPE;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_CONTAINER_TYPE,
      defaultValue = CAS.TYPE_NAME_DOCUMENT_ANNOTATION,
      description =
          "The type whose text is one sample. With a few long documents, name that of sentences.")
  private String containerTypeName;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private CategoryLayer languages;
  private Type containerType;

  public LanguageDetectorTrainer() {
    super(SampleFormat.LANGUAGES, "a language and a text to sample");
  }

  @Override
  protected Learner<LanguageSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    LanguageDetectorFactory factory = LanguageDetectorFactory.create(factoryName);
    return samples -> LanguageDetectorME.train(samples, parameters, factory);
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    languages = layout.language(null);
    containerType = layout.type(PARAM_CONTAINER_TYPE, containerTypeName);
  }

  @Override
  protected void collect(CAS cas, Batch<LanguageSample> batch) {
    String language = languages.read(cas);
    if (language == null) {
      batch.leaveOut("documents without a language", cas.getDocumentText());
      return;
    }
    for (AnnotationFS container : Annotations.of(cas, containerType)) {
      String text = container.getCoveredText();
      if (!text.isBlank()) {
        batch.add(new LanguageSample(new Language(language), text));
      }
    }
  }
}
