package opennlp.tools.parser;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import opennlp.engine.container.ModelContents;
import opennlp.engine.linear.LinearModel;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/**
 * The model of a {@link Parser}: a tagger, a chunker, head rules, and the classifiers that build
 * phrases. The methods that update it return a new model.
 */
public final class ParserModel extends BaseModel {
  private static final long serialVersionUID = 1;

  final transient ParserParts parts;

  /** The build outcomes of a chunking parser, by id. */
  final transient List<Label> labels;

  public ParserModel(InputStream in) throws IOException {
    this(ParserArchive.KIND.read(in));
  }

  public ParserModel(File file) throws IOException {
    this(file.toPath());
  }

  public ParserModel(Path file) throws IOException {
    this(ParserArchive.KIND.read(file));
  }

  public ParserModel(URL url) throws IOException {
    this(ParserArchive.KIND.read(url));
  }

  ParserModel(String language, ParserParts parts, Map<String, String> report) throws IOException {
    this(ParserArchive.KIND.create(language, parts.build(), report, new ParserArchive(parts)));
  }

  private ParserModel(ModelContents<ParserArchive> contents) throws InvalidFormatException {
    super(contents);
    parts = contents.factory().parts();
    List<String> outcomes = parts.build().labels();
    boolean chunking = parts.type() == ParserType.CHUNKING;
    boolean fits =
        chunking
            ? outcomes.contains(ShiftReduceMoves.START_TOP)
                && outcomes.stream()
                    .allMatch(
                        name -> name.startsWith(Label.START) || name.startsWith(Label.CONTINUE))
                && parts
                    .check()
                    .labels()
                    .containsAll(
                        List.of(ShiftReduceFeatures.COMPLETE, ShiftReduceFeatures.INCOMPLETE))
            : outcomes.contains(InsertFeatures.DONE);
    if (!fits) {
      throw contents.error(
          "The build or check classifier does not have the outcomes of a "
              + parts.type()
              + " parser. Train the model again.");
    }
    labels = chunking ? outcomes.stream().map(Label::of).toList() : List.of();
  }

  public ParserType getParserType() {
    return parts.type();
  }

  public MaxentModel getBuildModel() {
    return parts.build();
  }

  public MaxentModel getCheckModel() {
    return parts.check();
  }

  /** Null in the model of a chunking parser. */
  public @Nullable MaxentModel getAttachModel() {
    return parts.attach();
  }

  public POSModel getParserTaggerModel() {
    return parts.tagger();
  }

  public ChunkerModel getParserChunkerModel() {
    return parts.chunker();
  }

  public HeadRules getHeadRules() {
    return parts.rules();
  }

  public ParserModel updateBuildModel(MaxentModel build) {
    return with(parts.with(LinearModel.of(build), parts.check()));
  }

  public ParserModel updateCheckModel(MaxentModel check) {
    return with(parts.with(parts.build(), LinearModel.of(check)));
  }

  /**
   * The tagger must have the tag set of the treebank. Its beam size is the number of taggings that
   * are tried.
   */
  public ParserModel updateTaggerModel(POSModel tagger) {
    return with(parts.with(tagger, parts.chunker()));
  }

  /** The chunker must have the outcomes of {@link ParserChunkerFactory}. */
  public ParserModel updateChunkerModel(ChunkerModel chunker) {
    return with(parts.with(parts.tagger(), chunker));
  }

  /** Trains the build classifier anew, with this model's type and head rules. */
  public ParserModel retrainBuildModel(ObjectStream<Parse> trees, TrainingParameters parameters)
      throws IOException {
    return updateBuildModel(
        new ParserTraining(parts.type(), trees, parts.rules(), parameters).train(Stage.BUILD));
  }

  /** Trains the check classifier anew, with this model's type and head rules. */
  public ParserModel retrainCheckModel(ObjectStream<Parse> trees, TrainingParameters parameters)
      throws IOException {
    return updateCheckModel(
        new ParserTraining(parts.type(), trees, parts.rules(), parameters).train(Stage.CHECK));
  }

  private ParserModel with(ParserParts others) {
    try {
      return new ParserModel(getLanguage(), others, Map.of());
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
