package opennlp.tools.langdetect;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.NgramRows;
import opennlp.engine.train.Training;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link LanguageDetectorME}. */
public final class LanguageDetectorModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<LanguageDetectorFactory> KIND =
      new ModelKind<>("LanguageDetectorME", "langdetect.model", LanguageDetectorFactory.class);

  final transient LinearModel classifier;
  final transient NgramRows ngrams;
  private final transient LanguageDetectorFactory factory;

  public LanguageDetectorModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public LanguageDetectorModel(File file) throws IOException {
    this(file.toPath());
  }

  public LanguageDetectorModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public LanguageDetectorModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  LanguageDetectorModel(Training.Result trained, LanguageDetectorFactory factory)
      throws IOException {
    this(KIND.create("und", trained.classifier(), trained.manifest(), factory));
  }

  private LanguageDetectorModel(ModelContents<LanguageDetectorFactory> contents) {
    super(contents);
    classifier = contents.classifier();
    ngrams = new NgramRows(classifier);
    factory = contents.factory();
  }

  public LanguageDetectorFactory getFactory() {
    return factory;
  }

  public MaxentModel getMaxentModel() {
    return classifier;
  }
}
