package opennlp.tools.lemmatizer;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.decode.SequenceModel;
import opennlp.engine.hash.Memo;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.train.Training;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.BaseModel;

/** The model of a {@link LemmatizerME}. */
public final class LemmatizerModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<LemmatizerFactory> KIND =
      new ModelKind<>("StatisticalLemmatizer", "lemmatizer.model", LemmatizerFactory.class);

  final transient LinearModel classifier;
  final transient LemmaLattice.Scorer scorer;
  final transient int beamSize;
  final transient Memo<LemmaLattice.Entry> cache;
  private final transient LemmatizerFactory factory;

  public LemmatizerModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public LemmatizerModel(File file) throws IOException {
    this(file.toPath());
  }

  public LemmatizerModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public LemmatizerModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  LemmatizerModel(String language, Training.Result trained, LemmatizerFactory factory)
      throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private LemmatizerModel(ModelContents<LemmatizerFactory> contents) throws InvalidFormatException {
    super(contents);
    classifier = contents.classifier();
    factory = contents.factory();
    beamSize = contents.beamSize(LemmatizerME.DEFAULT_BEAM_SIZE);
    cache = LemmaLattice.newCache(beamSize);
    scorer =
        factory instanceof RichLemmatizerFactory rich
            ? new RichLemmas(classifier, rich.knownLemmas())
            : LemmaFeatures.scorer(classifier);
  }

  public LemmatizerFactory getFactory() {
    return factory;
  }

  public SequenceClassificationModel<String> getLemmatizerSequenceModel() {
    return new SequenceModel<>(classifier, beamSize);
  }
}
