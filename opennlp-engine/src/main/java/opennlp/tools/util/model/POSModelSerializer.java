package opennlp.tools.util.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import opennlp.engine.container.Manifest;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.Version;

/** Stores a POS model inside another model. Manifests name this class. */
public final class POSModelSerializer implements ArtifactSerializer<POSModel> {
  /** The beam that release 1.5 gave a tagger inside another model, without recording it. */
  private static final int OLD_BEAM_SIZE = 10;

  public POSModelSerializer() {}

  @Override
  public POSModel create(InputStream in) throws IOException {
    POSModel model = new POSModel(in);
    Version version = model.getVersion();
    boolean old =
        version.getMajor() == 1
            && version.getMinor() == 5
            && model.getManifestProperty(Manifest.BEAM_SIZE) == null;
    return old ? model.withBeamSize(OLD_BEAM_SIZE) : model;
  }

  @Override
  public void serialize(POSModel model, OutputStream out) throws IOException {
    model.serialize(out);
  }
}
