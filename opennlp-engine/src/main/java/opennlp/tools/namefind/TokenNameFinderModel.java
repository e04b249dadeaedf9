package opennlp.tools.namefind;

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
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link NameFinderME}. */
public final class TokenNameFinderModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<TokenNameFinderFactory> KIND =
      new ModelKind<>("NameFinderME", "nameFinder.model", TokenNameFinderFactory.class);

  final transient Supplier<Labeller> labellers;
  private final transient TokenNameFinderFactory factory;
  private final transient SequenceModel<String> sequenceModel;

  public TokenNameFinderModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public TokenNameFinderModel(File file) throws IOException {
    this(file.toPath());
  }

  public TokenNameFinderModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public TokenNameFinderModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  TokenNameFinderModel(String language, Training.Result trained, TokenNameFinderFactory factory)
      throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private TokenNameFinderModel(ModelContents<TokenNameFinderFactory> contents)
      throws InvalidFormatException {
    super(contents);
    factory = contents.factory();
    labellers =
        Labeller.perTool(
            contents, NameFinderME.DEFAULT_BEAM_SIZE, factory::templates, factory::constraint);
    sequenceModel =
        new SequenceModel<>(
            contents.classifier(), contents.beamSize(NameFinderME.DEFAULT_BEAM_SIZE));
  }

  public TokenNameFinderFactory getFactory() {
    return factory;
  }

  public SequenceCodec<String> getSequenceCodec() {
    return factory.createSequenceCodec();
  }

  public SequenceClassificationModel<String> getNameFinderSequenceModel() {
    return sequenceModel;
  }
}
