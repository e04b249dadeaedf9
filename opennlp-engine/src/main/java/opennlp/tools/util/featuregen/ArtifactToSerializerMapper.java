package opennlp.tools.util.featuregen;

import java.util.Map;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactSerializer;

/** A user's generator or factory that needs resources. */
public interface ArtifactToSerializerMapper {
  /** For the name of each resource, what reads and writes it. */
  Map<String, ArtifactSerializer<?>> getArtifactSerializerMapping() throws InvalidFormatException;
}
