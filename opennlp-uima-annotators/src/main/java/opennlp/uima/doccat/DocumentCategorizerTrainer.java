package opennlp.uima.doccat;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import opennlp.engine.container.Extensions;
import opennlp.engine.text.Chars;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.FeatureGenerator;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.CategoryLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.WordLayer;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.Trainer;
import opennlp.uima.internal.training.TrainerNames;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Trains a document categorizer. Each document that has a category is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(
    name = "DocumentCategorizerTrainer",
    description = "Trains a document categorizer.")
@TypeCapability(inputs = {Names.TOKEN, Names.CATEGORY, Names.CATEGORY + ":category"})
public class DocumentCategorizerTrainer extends Trainer<DocumentSample> {
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_TOKEN_TYPE = Names.TOKEN_TYPE;
  public static final String PARAM_CATEGORY_TYPE = Names.CATEGORY_TYPE;
  public static final String PARAM_CATEGORY_FEATURE = Names.CATEGORY_FEATURE;
  public static final String PARAM_FEATURE_GENERATORS = "opennlp.uima.doccat.FeatureGenerators";
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = TrainerNames.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_TOKEN_TYPE,
      defaultValue = Names.TOKEN,
      description = "The type of the tokens. A document without any is cut at white space.")
  private String tokenTypeName;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_TYPE,
      defaultValue = Names.CATEGORY,
      description = "The type whose first annotation holds the category.")
  private String categoryTypeName;

  @ConfigurationParameter(
      name = PARAM_CATEGORY_FEATURE,
      defaultValue = Names.DEFAULT_CATEGORY_FEATURE,
      description = "The String feature that holds the category.")
  private String categoryFeature;

  @ConfigurationParameter(
      name = PARAM_FEATURE_GENERATORS,
      mandatory = false,
      description =
          "The classes of the feature generators, with commas between them. Unset means a bag of words.")
  private @Nullable String generatorNames;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private CategoryLayer categories;
  private @Nullable WordLayer words;

  public DocumentCategorizerTrainer() {
    super(SampleFormat.CATEGORIES, "a category");
  }

  @Override
  protected Learner<DocumentSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    List<FeatureGenerator> generators = new ArrayList<>();
    for (String name : Chars.split(requireNonNullElse(generatorNames, "").replace(',', ' '))) {
      generators.add(Extensions.create(FeatureGenerator.class, name));
    }
    DoccatFactory factory =
        DoccatFactory.create(
            factoryName, generators.isEmpty() ? null : generators.toArray(new FeatureGenerator[0]));
    return samples -> DocumentCategorizerME.train(language, samples, parameters, factory);
  }

  @Override
  protected TrainingParameters formerSettings() {
    return new TrainingParameters(Map.of(TrainingParameters.CUTOFF_PARAM, 0));
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    categories = layout.category(categoryTypeName, categoryFeature, null);
    // Apache OpenNLP's trainer reads no tokens, so its users' type systems need have none.
    words =
        declares(PARAM_TOKEN_TYPE)
            ? layout.words(CAS.TYPE_NAME_DOCUMENT_ANNOTATION, tokenTypeName)
            : null;
  }

  @Override
  protected void collect(CAS cas, Batch<DocumentSample> batch) {
    String category = categories.read(cas);
    if (category == null || category.isEmpty()) {
      batch.leaveOut("documents without a category", cas.getDocumentText());
      return;
    }
    Iterator<TokenSequence> tokens =
        words == null ? Collections.emptyIterator() : words.read(cas).iterator();
    batch.add(
        new DocumentSample(
            category,
            tokens.hasNext() ? tokens.next().words() : Chars.split(cas.getDocumentText())));
  }
}
