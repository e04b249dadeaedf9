package opennlp.tools.util;

import java.io.IOException;
import java.io.InputStream;

/** Opens the same bytes as often as it is asked. */
@FunctionalInterface
public interface InputStreamFactory {
  /** A new stream at the first byte, which the caller closes. */
  InputStream createInputStream() throws IOException;
}
