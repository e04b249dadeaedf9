package opennlp.tools.postag;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.function.Supplier;
import opennlp.engine.container.Manifest;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.decode.SequenceModel;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.template.Labeller;
import opennlp.engine.train.Training;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.model.BaseModel;
import opennlp.tools.util.model.POSModelSerializer;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/** The model of a {@link POSTaggerME}. */
public final class POSModel extends BaseModel implements SerializableArtifact {
  private static final long serialVersionUID = 1;
  private static final ModelKind<POSTaggerFactory> KIND =
      new ModelKind<>("POSTaggerME", "pos.model", POSTaggerFactory.class);

  final transient LinearModel classifier;
  final transient int beamSize;
  final transient Supplier<Labeller> labellers;
  private final transient POSTaggerFactory factory;
  private final transient ModelContents<POSTaggerFactory> contents;

  public POSModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public POSModel(File file) throws IOException {
    this(file.toPath());
  }

  public POSModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public POSModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  POSModel(String language, Training.Result trained, POSTaggerFactory factory) throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private POSModel(ModelContents<POSTaggerFactory> contents) throws IOException {
    super(contents);
    classifier = contents.classifier();
    factory = contents.factory();
    beamSize = contents.beamSize(POSTaggerME.DEFAULT_BEAM_SIZE);
    this.contents = contents;
    labellers =
        Labeller.perTool(
            contents, beamSize, () -> factory.templates(beamSize), factory::constraint);
  }

  /** This model with another beam size. The two share their weights, but not their caches. */
  public POSModel withBeamSize(int size) throws IOException {
    return new POSModel(new ModelContents<>(contents, Manifest.BEAM_SIZE, Integer.toString(size)));
  }

  @Override
  public Class<POSModelSerializer> getArtifactSerializerClass() {
    return POSModelSerializer.class;
  }

  public POSTaggerFactory getFactory() {
    return factory;
  }

  public MaxentModel getPosModel() {
    return classifier;
  }

  public SequenceClassificationModel<String> getPosSequenceModel() {
    return new SequenceModel<>(classifier, beamSize);
  }

  public @Nullable Dictionary getNgramDictionary() {
    return factory.getDictionary();
  }
}
