package opennlp.tools.util.model;

/** An artifact that names its own serializer, so that its entry needs no particular extension. */
public interface SerializableArtifact {
  /** An {@link ArtifactSerializer} with a constructor without parameters. */
  Class<?> getArtifactSerializerClass();
}
