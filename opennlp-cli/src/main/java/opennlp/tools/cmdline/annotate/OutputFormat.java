package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import opennlp.uima.internal.AnnotatedText;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;

/** The values of {@code -format}. */
enum OutputFormat {
  CONLLU,
  XMI,
  JSON,
  HTML;

  /** Writes what comes before the first document of a file. */
  void start(OutputStream out) throws IOException {
    if (this == HTML) {
      HtmlWriter.start(out);
    }
  }

  /** Writes one document in UTF-8, and leaves the stream open. */
  void write(CAS cas, String id, OutputStream out) throws IOException {
    switch (this) {
      case CONLLU -> ConlluWriter.write(AnnotatedText.of(cas), id, out);
      case XMI -> XmiWriter.write(cas, out);
      case JSON -> JsonDocument.write(AnnotatedText.of(cas), id, false, out);
      case HTML -> HtmlWriter.write(AnnotatedText.of(cas), id, out);
    }
  }

  /** Tells whether documents written one after another make a valid file. */
  boolean concatenates() {
    return this != XMI;
  }

  /** Tells whether a pipeline with these types can find anything that the format shows. */
  boolean suits(TypeSystem types) {
    return switch (this) {
      case CONLLU -> types.getType("opennlp.uima.Token") != null;
      case XMI -> true;
      case JSON, HTML -> {
        boolean any = false;
        for (Type type : types) {
          any |= type.getName().startsWith("opennlp.uima.");
        }
        yield any;
      }
    };
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
