package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import opennlp.uima.internal.AnnotatedText;
import org.apache.uima.cas.CAS;

/** The values of {@code -format}. */
enum OutputFormat {
  CONLLU {
    @Override
    void write(CAS cas, String documentId, OutputStream out) throws IOException {
      ConlluWriter.write(AnnotatedText.of(cas), documentId, out);
    }
  },
  XMI {
    @Override
    void write(CAS cas, String documentId, OutputStream out) throws IOException {
      XmiWriter.write(cas, out);
    }
  };

  private static final Pattern NOT_IN_ID = Pattern.compile("[\\p{Z}\\p{Cc}/]");

  /** Writes one document in UTF-8, and leaves the stream open. */
  abstract void write(CAS cas, String documentId, OutputStream out) throws IOException;

  /** Tells whether documents written one after another make a valid file. */
  boolean concatenates() {
    return this == CONLLU;
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** CoNLL-U forbids white space in an id, and reserves the slash for parallel treebanks. */
  static String documentId(String inputName) {
    return NOT_IN_ID.matcher(inputName).replaceAll("_");
  }
}
