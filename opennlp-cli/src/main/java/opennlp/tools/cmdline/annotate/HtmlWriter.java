package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import opennlp.tools.cmdline.html.Html;
import opennlp.uima.internal.AnnotatedText;

/**
 * Writes a page that needs no other file. It holds each document as plain text and as JSON, from
 * which its script draws the layers. HTML needs no end tags for the page, so documents just follow.
 */
final class HtmlWriter {
  private static final byte[] START =
      (Html.head("Annotations", "annotations.css", "tree.js", "annotations.js", "pointer.js")
              + Html.resource("annotations.html"))
          .getBytes(UTF_8);

  private HtmlWriter() {}

  static void start(OutputStream out) throws IOException {
    out.write(START);
  }

  static void write(AnnotatedText document, String id, OutputStream out) throws IOException {
    String article =
        "<article>\n<h2>"
            + Html.escape(id)
            + "</h2>\n<div class=\"text plain\" dir=\"auto\" lang=\""
            + Html.escape(document.language())
            + "\">"
            + Html.escape(document.text())
            + "</div>\n<script type=\"application/json\">";
    out.write(article.getBytes(UTF_8));
    JsonDocument.write(document, id, true, out);
    out.write("</script>\n</article>\n".getBytes(UTF_8));
  }
}
