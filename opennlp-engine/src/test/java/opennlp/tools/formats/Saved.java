package opennlp.tools.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import opennlp.testing.Zips;

/** A way in which people and their editors save a text. */
enum Saved {
  CLEAN,
  MARKED,
  UTF_16_MARKED,
  UTF_16_BIG_ENDIAN,
  WINDOWS_1252,
  CR_LF,
  CR,
  TRAILING_SPACES,
  EXTRA_BLANK_LINES,
  NO_FINAL_LINE_END,
  SPACES_FOR_TABS,
  GZIP;

  byte[] bytes(String text) throws IOException {
    return switch (this) {
      case MARKED -> ("\uFEFF" + text).getBytes(UTF_8);
      case UTF_16_MARKED -> ("\uFEFF" + text).getBytes(UTF_16LE);
      case UTF_16_BIG_ENDIAN -> text.getBytes(UTF_16BE);
      case WINDOWS_1252 -> text.getBytes(Charset.forName("windows-1252"));
      case GZIP -> Zips.gzip(text.getBytes(UTF_8));
      default -> laidOut(text).getBytes(UTF_8);
    };
  }

  private String laidOut(String text) {
    return switch (this) {
      case CR_LF -> text.replace("\n", "\r\n");
      case CR -> text.replace('\n', '\r');
      case TRAILING_SPACES -> text.replace("\n", "  \n");
      case EXTRA_BLANK_LINES -> "\n" + text.replace("\n\n", "\n\n\n") + "\n\n";
      case NO_FINAL_LINE_END -> text.stripTrailing();
      case SPACES_FOR_TABS -> text.replace('\t', ' ');
      default -> text;
    };
  }
}
