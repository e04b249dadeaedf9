package opennlp.tools.doccat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.train.Training;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link DocumentCategorizerME}. */
public final class DoccatModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<DoccatFactory> KIND =
      new ModelKind<>("DocumentCategorizerME", "doccat.model", DoccatFactory.class);

  final transient LinearModel classifier;
  private final transient DoccatFactory factory;

  public DoccatModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public DoccatModel(File file) throws IOException {
    this(file.toPath());
  }

  public DoccatModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public DoccatModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  DoccatModel(String language, Training.Result trained, DoccatFactory factory) throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private DoccatModel(ModelContents<DoccatFactory> contents) {
    super(contents);
    classifier = contents.classifier();
    factory = contents.factory();
  }

  public DoccatFactory getFactory() {
    return factory;
  }

  public MaxentModel getMaxentModel() {
    return classifier;
  }
}
