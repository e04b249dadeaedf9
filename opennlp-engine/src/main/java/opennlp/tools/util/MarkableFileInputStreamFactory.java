package opennlp.tools.util;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Opens a file. Errors in what is read through it name the file. */
public final class MarkableFileInputStreamFactory implements InputStreamFactory {
  private final File file;

  public MarkableFileInputStreamFactory(File file) throws FileNotFoundException {
    if (!file.exists()) {
      throw new FileNotFoundException(file.getAbsolutePath() + ": no such file.");
    }
    this.file = file;
  }

  @Override
  public InputStream createInputStream() throws IOException {
    return new FileInputStream(file);
  }

  /** The path of the file, as it was given. */
  @Override
  public String toString() {
    return file.getPath();
  }
}
