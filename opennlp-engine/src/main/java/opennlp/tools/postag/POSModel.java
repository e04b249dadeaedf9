package opennlp.tools.postag;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.function.BiFunction;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.decode.ContextLattice;
import opennlp.engine.decode.Lattice;
import opennlp.engine.decode.SequenceModel;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.TemplateModel;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/** The model of a {@link POSTaggerME}. */
public final class POSModel extends BaseModel {
  private static final long serialVersionUID = 1;
  private static final ModelKind<POSTaggerFactory> KIND =
      new ModelKind<>("POSTaggerME", "pos.model", POSTaggerFactory.class);

  final transient LinearModel classifier;
  final transient int beamSize;
  private final transient POSTaggerFactory factory;
  private final transient @Nullable TemplateModel shared;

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

  private POSModel(ModelContents<POSTaggerFactory> contents) throws IOException {
    super(contents);
    classifier = contents.classifier();
    factory = contents.factory();
    beamSize = contents.beamSize(POSTaggerME.DEFAULT_BEAM_SIZE);
    try {
      TemplateModel compiled =
          generator() instanceof TagFeatures ours
              ? new TemplateModel(classifier, ours.templates())
              : null;
      shared = compiled == null || compiled.callsUserCode() ? null : compiled;
    } catch (UncheckedIOException e) {
      throw contents.error(String.valueOf(e.getMessage()));
    }
  }

  private POSContextGenerator generator() {
    return factory.getPOSContextGenerator(beamSize);
  }

  /** How a new tagger scores sentences: with the shared caches, or with users' code of its own. */
  BiFunction<String[], Object @Nullable [], Lattice> newScorer() {
    TemplateModel compiled = shared;
    if (compiled == null) {
      POSContextGenerator generator = generator();
      if (!(generator instanceof TagFeatures ours)) {
        return (tokens, context) -> new ContextLattice<>(classifier, generator, tokens, context);
      }
      compiled = new TemplateModel(classifier, ours.templates());
    }
    TemplateModel templates = compiled;
    return (tokens, context) -> templates.lattice(new Sentence(tokens));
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
