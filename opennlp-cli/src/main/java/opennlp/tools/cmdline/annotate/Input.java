package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file to annotate, or standard input.
 *
 * @param label what messages call it: its path as the user would type it
 * @param name its path below the folder that the user gave, or else its file name
 * @param size in bytes, or 0 if that is not known
 * @param modified when it was last changed, in milliseconds, or 0 if that is not known
 * @param hasLines whether it is JSON Lines, and not one document
 */
record Input(String label, String name, long size, long modified, boolean hasLines, Source source) {
  /** Opens the bytes. */
  interface Source {
    InputStream open() throws IOException;
  }
}
