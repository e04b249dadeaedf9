package opennlp.tools.tokenize;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.hash.WordSet;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.train.Training;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/** The model of a {@link TokenizerME}. */
public final class TokenizerModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<TokenizerFactory> KIND =
      new ModelKind<>("TokenizerME", "token.model", TokenizerFactory.class);

  final transient WordSet abbreviations;
  private final transient LinearModel classifier;
  private final transient TokenizerFactory factory;
  private final transient ChunkCutter cutter;

  public TokenizerModel(InputStream in) throws IOException {
    this(KIND.read(in));
  }

  public TokenizerModel(File file) throws IOException {
    this(file.toPath());
  }

  public TokenizerModel(Path file) throws IOException {
    this(KIND.read(file));
  }

  public TokenizerModel(URL url) throws IOException {
    this(KIND.read(url));
  }

  TokenizerModel(String language, Training.Result trained, TokenizerFactory factory)
      throws IOException {
    this(KIND.create(language, trained.classifier(), trained.manifest(), factory));
  }

  private TokenizerModel(ModelContents<TokenizerFactory> contents) throws InvalidFormatException {
    super(contents);
    contents.requireProperty(TokenizerFactory.OPTIMIZE);
    classifier = contents.classifier(TokenizerME.SPLIT, TokenizerME.NO_SPLIT);
    factory = contents.factory();
    abbreviations = WordSet.of(factory.getAbbreviationDictionary());
    cutter = new ChunkCutter(classifier, factory);
  }

  /** The shared cutter; with a user's generator, each tool gets its own. */
  ChunkCutter cutter() {
    return cutter.callsUserCode() ? new ChunkCutter(classifier, factory) : cutter;
  }

  public TokenizerFactory getFactory() {
    return factory;
  }

  public MaxentModel getMaxentModel() {
    return classifier;
  }

  public @Nullable Dictionary getAbbreviations() {
    return factory.getAbbreviationDictionary();
  }

  public boolean useAlphaNumericOptimization() {
    return factory.isUseAlphaNumericOptmization();
  }
}
