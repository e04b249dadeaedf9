package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import opennlp.engine.container.Manifest;
import opennlp.engine.container.ModelContents;
import opennlp.engine.container.ModelKind;
import opennlp.engine.linear.LinearModel;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactSerializer;
import opennlp.tools.util.model.POSModelSerializer;
import org.jspecify.annotations.Nullable;

/** How the parts of a parser lie in its model file. */
final class ParserArchive extends BaseToolFactory {
  static final ModelKind<ParserArchive> KIND =
      new ModelKind<>("Parser", Stage.BUILD.entry(), ParserArchive.class);

  private static final String TYPE = "parser-type";
  private static final String TAGGER = "parsertager.postagger";
  private static final String CHUNKER = "parserchunker.chunker";
  private static final String RULES = "head-rules.headrules";

  private @Nullable ParserParts parts;

  /** For loading. */
  ParserArchive() {}

  ParserArchive(ParserParts parts) {
    this.parts = parts;
  }

  ParserParts parts() {
    return requireNonNull(parts);
  }

  @Override
  public Map<String, ArtifactSerializer<?>> createArtifactSerializersMap() {
    return Map.of(
        "postagger",
        new POSModelSerializer(),
        "chunker",
        new ChunkerSerializer(),
        "headrules",
        new opennlp.tools.parser.lang.en.HeadRules.HeadRulesSerializer());
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts =
        new HashMap<>(
            Map.of(
                Stage.CHECK.entry(),
                parts().check(),
                TAGGER,
                parts().tagger(),
                CHUNKER,
                parts().chunker(),
                RULES,
                parts().rules()));
    LinearModel attach = parts().attach();
    if (attach != null) {
      artifacts.put(Stage.ATTACH.entry(), attach);
    }
    return artifacts;
  }

  @Override
  public Map<String, String> createManifestEntries() {
    return Map.of(TYPE, parts().type().name());
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    ParserType type = ParserType.parse(requireNonNull(artifactProvider).getManifestProperty(TYPE));
    if (type == null) {
      throw new InvalidFormatException(
          "The manifest's "
              + TYPE
              + " is neither CHUNKING nor TREEINSERT. The model is damaged: copy or train it again.");
    }
    parts =
        new ParserParts(
            type,
            part(Stage.BUILD.entry(), LinearModel.class),
            part(Stage.CHECK.entry(), LinearModel.class),
            type == ParserType.TREEINSERT ? part(Stage.ATTACH.entry(), LinearModel.class) : null,
            part(TAGGER, POSModel.class),
            part(CHUNKER, ChunkerModel.class),
            part(RULES, HeadRules.class));
  }

  private <T> T part(String entry, Class<T> type) throws InvalidFormatException {
    T part = ModelContents.artifact(artifactProvider, entry, type);
    if (part == null) {
      throw new InvalidFormatException(
          "The model has no " + entry + ". It is cut off or damaged: copy or train it again.");
    }
    return part;
  }

  private static final class ChunkerSerializer implements ArtifactSerializer<ChunkerModel> {
    /** Release 1.5 did not record that the chunker of a parser has features of its own. */
    @Override
    public ChunkerModel create(InputStream in) throws IOException {
      in.mark(Integer.MAX_VALUE);
      ChunkerModel model = new ChunkerModel(in);
      if (model.getVersion().getMajor() > 1 || model.getVersion().getMinor() > 5) {
        return model;
      }
      in.reset();
      return new ChunkerModel(
          ModelContents.withManifest(
              in,
              Map.of(
                  Manifest.FACTORY,
                  ParserChunkerFactory.class.getName(),
                  Manifest.BEAM_SIZE,
                  Integer.toString(ChunkerME.DEFAULT_BEAM_SIZE))));
    }

    @Override
    public void serialize(ChunkerModel model, OutputStream out) throws IOException {
      model.serialize(out);
    }
  }
}
