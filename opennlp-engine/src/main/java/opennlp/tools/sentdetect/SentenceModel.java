package opennlp.tools.sentdetect;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.train.Training;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/** The model of a {@link SentenceDetectorME}. */
public final class SentenceModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<SentenceDetectorFactory> KIND =
      new ModelKind<>("SentenceDetectorME", "sent.model", SentenceDetectorFactory.class);

  final transient LinearModel classifier;
  final transient AbbreviationVeto veto;
  final transient LineBreaks lineBreaks;
  private final transient SentenceDetectorFactory factory;
  private final transient @Nullable SDContextGenerator features;

  public SentenceModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public SentenceModel(File file) throws IOException {
    this(file.toPath());
  }

  public SentenceModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public SentenceModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  SentenceModel(String language, Training.Result trained, SentenceDetectorFactory factory)
      throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private SentenceModel(ModelContents<SentenceDetectorFactory> contents)
      throws InvalidFormatException {
    super(contents);
    contents.requireProperty(SentenceDetectorFactory.USE_TOKEN_END);
    classifier = contents.classifier(SentenceDetectorME.SPLIT, SentenceDetectorME.NO_SPLIT);
    factory = contents.factory();
    SDContextGenerator generator = factory.getSDContextGenerator();
    boolean rich = generator instanceof Gaps.Generator;
    veto = new AbbreviationVeto(factory.getAbbreviationDictionary());
    lineBreaks = rich ? LineBreaks.BLANK_LINE : LineBreaks.NONE;
    features = rich || generator instanceof SentenceFeatures ? generator : null;
  }

  /** Our generator is shared; of a user's, each tool gets its own. */
  SDContextGenerator generator() {
    return features == null ? factory.getSDContextGenerator() : features;
  }

  public SentenceDetectorFactory getFactory() {
    return factory;
  }

  public MaxentModel getMaxentModel() {
    return classifier;
  }

  public @Nullable Dictionary getAbbreviations() {
    return factory.getAbbreviationDictionary();
  }

  public boolean useTokenEnd() {
    return factory.isUseTokenEnd();
  }

  public char @Nullable [] getEosCharacters() {
    return factory.getEOSCharacters();
  }
}
