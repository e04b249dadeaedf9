package opennlp.tools.cmdline.component;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import opennlp.engine.text.SizeLimit;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.featuregen.GeneratorFactory;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the components whose features an XML descriptor can choose. */
final class FeatureOptions {
  @Option(
      names = "-featuregen",
      paramLabel = "FILE",
      description = "An XML descriptor of the features.")
  private @Nullable Path file;

  @Option(
      names = "-resources",
      paramLabel = "DIR",
      description = "The folder of the files that the descriptor names. Default: its own.")
  private @Nullable Path folder;

  /** The descriptor, or null for the default features. */
  byte @Nullable [] descriptor() throws IOException {
    return file == null
        ? null
        : ToolFiles.read("feature descriptor", file, in -> in.readNBytes(SizeLimit.bytes()));
  }

  /** Reads each resource that the descriptor names. */
  Map<String, Object> resources(byte @Nullable [] descriptor) throws IOException {
    Map<String, Object> resources = new HashMap<>();
    if (file == null || descriptor == null) {
      return resources;
    }
    Map<String, ArtifactSerializer<?>> serializers;
    try {
      serializers =
          GeneratorFactory.extractArtifactSerializerMappings(new ByteArrayInputStream(descriptor));
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
    for (Map.Entry<String, ArtifactSerializer<?>> entry : serializers.entrySet()) {
      Path resource =
          folder == null ? file.resolveSibling(entry.getKey()) : folder.resolve(entry.getKey());
      resources.put(entry.getKey(), ToolFiles.read("resource", resource, entry.getValue()::create));
    }
    return resources;
  }
}
