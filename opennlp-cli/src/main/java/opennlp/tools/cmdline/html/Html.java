package opennlp.tools.cmdline.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a page that needs no other file and may load none. */
public final class Html {
  private Html() {}

  /** Returns a page up to the start of its body, with resources of this package inside it. */
  public static String head(String title, String styleSheet, String... scripts) {
    String script = Stream.of(scripts).map(Html::resource).collect(Collectors.joining("\n"));
    // The policy lets this one script run, and lets nothing be fetched.
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + " style-src 'unsafe-inline'; script-src 'sha256-"
        + sha256(script)
        + "'\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + resource("base.css")
        + resource(styleSheet)
        + "</style>\n"
        + (script.isEmpty() ? "" : "<script type=\"module\">" + script + "</script>\n")
        + "</head>\n<body>\n";
  }

  /** Returns a text file of this package. */
  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      // A browser hashes a script after it has done the same to the line ends.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes text fit for an element or a quoted attribute. A control character gets a stand-in. */
  public static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        case '\t', '\n', '\r' -> html.append(c);
        default -> html.append(Character.isISOControl(c) ? standIn(c) : c);
      }
    }
    return html.toString();
  }

  private static char standIn(char control) {
    return Character.isWhitespace(control) ? ' ' : '\uFFFD';
  }

  private static String sha256(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
