package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;

/**
 * One document to annotate.
 *
 * @param label what messages call it: its path as the user would type it
 * @param name its path below the folder that the user gave, or else its file name
 */
record Input(String label, String name, Source source) {
  /** Opens the document's bytes. */
  interface Source {
    InputStream open() throws IOException;
  }
}
