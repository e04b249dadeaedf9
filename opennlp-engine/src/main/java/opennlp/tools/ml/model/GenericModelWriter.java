package opennlp.tools.ml.model;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import opennlp.engine.container.AtomicFile;
import opennlp.tools.util.model.ModelUtil;

/** Saves a bare classifier in its binary form, packed with gzip if the name ends in {@code .gz}. */
public final class GenericModelWriter {
  private final AbstractModel model;
  private final File file;

  public GenericModelWriter(AbstractModel model, File file) throws IOException {
    this.model = model;
    this.file = file;
  }

  /** Writes the file. If that fails, an existing one stays as it was. */
  public void persist() throws IOException {
    AtomicFile.write(
        file.toPath(),
        raw -> {
          try (OutputStream out =
              file.getName().endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
            ModelUtil.writeModel(model, out);
          }
        });
  }

  /** Does nothing: no file stays open. */
  public void close() throws IOException {}
}
