package opennlp.tools.ml.model;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import opennlp.engine.linear.ClassifierText;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.SizeLimit;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;

/** Reads a bare classifier, binary or text, which may be packed with gzip. */
public final class GenericModelReader {
  private final AbstractModel model;

  public GenericModelReader(File file) throws IOException {
    byte[] bytes;
    try (InputStream raw = new FileInputStream(file);
        InputStream in = file.getName().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      bytes = in.readNBytes(SizeLimit.bytes());
      if (in.read() >= 0) {
        throw new InvalidFormatException(file + ": The classifier takes " + SizeLimit.exceeded());
      }
    } catch (EOFException | ZipException e) {
      throw new InvalidFormatException(
          file + ": The gzip data is cut off or damaged. Copy the file again.", e);
    }
    // The binary form starts with the length of a short name, so with a zero.
    if (bytes.length > 0 && bytes[0] != 0) {
      bytes =
          ClassifierText.toBinary(
              new TextFile(new ByteArrayInputStream(bytes), file.getPath(), null));
    }
    try {
      model = LinearModel.compile(bytes);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
  }

  public AbstractModel getModel() throws IOException {
    return model;
  }
}
