package opennlp.tools.coref;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Ranker;
import opennlp.engine.train.Training;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link CorefME}. */
public final class CorefModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<CorefFactory> KIND =
      new ModelKind<>("CoreferenceME", "coref.model", CorefFactory.class);

  final transient LinearModel ranking;

  public CorefModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public CorefModel(File file) throws IOException {
    this(file.toPath());
  }

  public CorefModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public CorefModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  CorefModel(String language, Training.Result trained) throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), new CorefFactory()));
  }

  private CorefModel(ModelContents<CorefFactory> contents) throws InvalidFormatException {
    super(contents);
    ranking = contents.classifier(Ranker.RIGHT, Ranker.WRONG);
  }
}
