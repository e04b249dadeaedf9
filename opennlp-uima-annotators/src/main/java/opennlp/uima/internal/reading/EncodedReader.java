package opennlp.uima.internal.reading;

import java.nio.charset.Charset;
import opennlp.uima.internal.LocalFiles;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the readers whose files do not declare their encoding. */
public abstract class EncodedReader extends CorpusReader {
  public static final String PARAM_ENCODING = "opennlp.uima.reader.Encoding";

  @ConfigurationParameter(
      name = PARAM_ENCODING,
      mandatory = false,
      description = "The encoding of the files. Unset means that it is detected.")
  private @Nullable String encodingName;

  private @Nullable Charset encoding;

  protected EncodedReader(String usualExtension) {
    super(usualExtension);
  }

  @Override
  protected final void start() {
    encoding = LocalFiles.encoding(PARAM_ENCODING, encodingName);
  }

  /** Returns null if it is to be detected. */
  protected final @Nullable Charset encoding() {
    return encoding;
  }
}
