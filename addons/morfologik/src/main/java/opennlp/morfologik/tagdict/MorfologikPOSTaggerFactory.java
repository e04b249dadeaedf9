package opennlp.morfologik.tagdict;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import opennlp.engine.container.ModelContents;
import opennlp.morfologik.internal.Info;
import opennlp.morfologik.internal.Lexicon;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.TagDictionary;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/** Stores a {@link MorfologikTagDictionary} in a POS model, which then needs no other file. */
public class MorfologikPOSTaggerFactory extends POSTaggerFactory {
  private static final String DICT_EXTENSION = "morfologik_dict";
  private static final String INFO_EXTENSION = "morfologik_info";
  private static final String DICT = "tagdict." + DICT_EXTENSION;
  private static final String INFO = "tagdict." + INFO_EXTENSION;
  private static final String CASE_SENSITIVE = "morfologik.caseSensitive";

  private @Nullable MorfologikTagDictionary embedded;

  public MorfologikPOSTaggerFactory() {}

  /** Reads a {@code .dict} file and the {@code .info} file beside it. */
  @Override
  public TagDictionary createTagDictionary(File file) throws IOException {
    return new MorfologikTagDictionary(Lexicon.read(file.toPath()), true);
  }

  /** Always fails, because a stream does not lead to the {@code .info} file. */
  @Override
  public TagDictionary createTagDictionary(InputStream in) throws IOException {
    throw new InvalidFormatException(
        "A Morfologik dictionary is two files. Give the path of the .dict file, with the .info file beside it.");
  }

  @Override
  public @Nullable TagDictionary getTagDictionary() {
    return embedded == null ? super.getTagDictionary() : embedded;
  }

  @Override
  public Map<String, ArtifactSerializer<?>> createArtifactSerializersMap() {
    Map<String, ArtifactSerializer<?>> serializers = super.createArtifactSerializersMap();
    serializers.put(DICT_EXTENSION, new Verbatim());
    serializers.put(INFO_EXTENSION, new Verbatim());
    return serializers;
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = super.createArtifactMap();
    if (getTagDictionary() instanceof MorfologikTagDictionary dictionary) {
      artifacts.values().remove(dictionary);
      try {
        artifacts.put(DICT, dictionary.lexicon.bytes());
        artifacts.put(INFO, Info.bytes(dictionary.lexicon.dictionary().metadata));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return artifacts;
  }

  @Override
  public Map<String, String> createManifestEntries() {
    Map<String, String> entries = super.createManifestEntries();
    if (getTagDictionary() instanceof MorfologikTagDictionary dictionary) {
      entries.put(CASE_SENSITIVE, Boolean.toString(dictionary.isCaseSensitive()));
    }
    return entries;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    super.validateArtifactMap();
    byte[] dict = ModelContents.artifact(artifactProvider, DICT, byte[].class);
    byte[] info = ModelContents.artifact(artifactProvider, INFO, byte[].class);
    if (artifactProvider == null || (dict == null && info == null)) {
      return;
    }
    if (dict == null || info == null) {
      throw new InvalidFormatException(
          "The model lacks " + (dict == null ? DICT : INFO) + ". Copy or train it again.");
    }
    try {
      embedded =
          new MorfologikTagDictionary(
              new Lexicon(dict, Info.read(new ByteArrayInputStream(info), INFO), DICT),
              !"false".equals(artifactProvider.getManifestProperty(CASE_SENSITIVE)));
    } catch (IOException e) {
      throw new InvalidFormatException(String.valueOf(e.getMessage()), e);
    }
  }

  private static final class Verbatim implements ArtifactSerializer<byte[]> {
    @Override
    public byte[] create(InputStream in) throws IOException {
      return in.readAllBytes();
    }

    @Override
    public void serialize(byte[] bytes, OutputStream out) throws IOException {
      out.write(bytes);
    }
  }
}
