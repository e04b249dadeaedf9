package opennlp.tools.chunker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.function.Supplier;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.decode.SequenceModel;
import opennlp.engine.template.Labeller;
import opennlp.engine.train.Training;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.TokenTag;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link ChunkerME}. */
public final class ChunkerModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<ChunkerFactory> KIND =
      new ModelKind<>("ChunkerME", "chunker.model", ChunkerFactory.class);

  final transient Supplier<Labeller> labellers;
  private final transient ChunkerFactory factory;
  private final transient SequenceModel<TokenTag> sequenceModel;

  public ChunkerModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public ChunkerModel(File file) throws IOException {
    this(file.toPath());
  }

  public ChunkerModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public ChunkerModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  ChunkerModel(String language, Training.Result trained, ChunkerFactory factory)
      throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private ChunkerModel(ModelContents<ChunkerFactory> contents) throws InvalidFormatException {
    super(contents);
    factory = contents.factory();
    labellers =
        Labeller.perTool(
            contents, ChunkerME.DEFAULT_BEAM_SIZE, factory::templates, factory::constraint);
    sequenceModel =
        new SequenceModel<>(contents.classifier(), contents.beamSize(ChunkerME.DEFAULT_BEAM_SIZE));
  }

  public ChunkerFactory getFactory() {
    return factory;
  }

  public MaxentModel getChunkerModel() {
    return sequenceModel.classifier();
  }

  public SequenceClassificationModel<TokenTag> getChunkerSequenceModel() {
    return sequenceModel;
  }
}
