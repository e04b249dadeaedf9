package opennlp.uima.internal.training;

import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.text.SizeLimit;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.TagDictionary;
import opennlp.tools.util.featuregen.GeneratorFactory;
import opennlp.tools.util.model.ArtifactSerializer;
import opennlp.uima.internal.LocalFiles;
import org.apache.uima.UimaContext;
import org.apache.uima.resource.ResourceAccessException;
import org.jspecify.annotations.Nullable;

/** Finds the files that a trainer's parameters name. Errors say which parameter it was. */
public final class TrainingFiles {
  private final UimaContext context;

  TrainingFiles(UimaContext context) {
    this.context = context;
  }

  /** Makes a value from a file's bytes. */
  public interface Loader<T> {
    T load(InputStream in) throws IOException;
  }

  /** Reads a file, or else the UIMA resource of that name. */
  public <T> T read(String parameter, String name, Loader<T> loader) throws IOException {
    try (InputStream in = open(name)) {
      return loader.load(in);
    } catch (IOException e) {
      throw wrong(parameter, name, e);
    }
  }

  private InputStream open(String name) throws IOException {
    Path file = LocalFiles.find(context, name);
    try {
      InputStream resource = Files.exists(file) ? null : context.getResourceAsStream(name);
      return resource == null ? new FileInputStream(file.toFile()) : resource;
    } catch (ResourceAccessException e) {
      throw new IOException(file.toAbsolutePath() + ": no such file.", e);
    }
  }

  /**
   * Gives the factory a file if there is one, since a dictionary may have other files beside it.
   */
  public TagDictionary tagDictionary(String parameter, String name, POSTaggerFactory factory)
      throws IOException {
    Path file = LocalFiles.find(context, name);
    return read(
        parameter,
        name,
        in ->
            Files.isRegularFile(file)
                ? factory.createTagDictionary(file.toFile())
                : factory.createTagDictionary(in));
  }

  /** Returns null for no name. */
  public @Nullable Dictionary abbreviations(@Nullable String name) throws IOException {
    return name == null ? null : read(TrainerNames.ABBREVIATIONS, name, Dictionary::new);
  }

  /** A feature descriptor and the resources that it names. Without one, the defaults apply. */
  @SuppressWarnings("ArrayRecordComponent") // As the factories take it.
  public record Features(byte @Nullable [] descriptor, Map<String, Object> resources) {}

  /** Reads a descriptor, and its resources from the folder or else from beside it. */
  public Features features(@Nullable String name, @Nullable String folder) throws IOException {
    if (name == null) {
      return new Features(null, Map.of());
    }
    byte[] xml = read(TrainerNames.FEATURES, name, in -> in.readNBytes(SizeLimit.bytes()));
    Map<String, ArtifactSerializer<?>> named =
        read(TrainerNames.FEATURES, name, GeneratorFactory::extractArtifactSerializerMappings);
    Path home = folder == null ? Path.of(name).resolveSibling("") : Path.of(folder);
    Map<String, Object> resources = new HashMap<>();
    for (Map.Entry<String, ArtifactSerializer<?>> each : named.entrySet()) {
      String file = home.resolve(each.getKey()).toString();
      resources.put(each.getKey(), read(TrainerNames.RESOURCES, file, each.getValue()::create));
    }
    return new Features(xml, resources);
  }

  /** Returns where a file will be written, once it is certain that it can be. */
  Path output(String parameter, @Nullable String folder, String name) throws IOException {
    Path home = LocalFiles.outputFolder(context).resolve(requireNonNullElse(folder, ""));
    try {
      if (folder != null) {
        Files.createDirectories(home);
      }
    } catch (IOException e) {
      throw wrong(
          TrainerNames.MODEL_FOLDER,
          String.valueOf(folder),
          new IOException("That folder cannot be created. Choose another.", e));
    }
    try {
      Path file = home.resolve(name).toAbsolutePath();
      AtomicFile.check(file);
      return file;
    } catch (IOException e) {
      throw wrong(parameter, name, e);
    }
  }

  static IOException wrong(String parameter, String value, IOException cause) {
    return new IOException(
        "parameter " + parameter + " is \"" + value + "\". " + cause.getMessage(), cause);
  }
}
