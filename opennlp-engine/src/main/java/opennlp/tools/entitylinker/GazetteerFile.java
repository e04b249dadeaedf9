package opennlp.tools.entitylinker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Reads a gazetteer of either layout: plain, gzipped, or in a zip as GeoNames ships it. */
final class GazetteerFile {
  private static final byte[] ZIP_START = {'P', 'K', 3, 4};

  /** How many lines of a title may stand above the header. */
  private static final int MAX_TITLE = 10;

  private GazetteerFile() {}

  /** How the rows of a file describe places. */
  interface Layout {
    /** Adds the place of a row. An error need not say which row. */
    void add(String row, Gazetteer gazetteer) throws InvalidFormatException;
  }

  static Gazetteer read(Path file, @Nullable Charset encoding) throws IOException {
    try (PushbackInputStream in =
        new PushbackInputStream(Files.newInputStream(file), ZIP_START.length)) {
      byte[] start = in.readNBytes(ZIP_START.length);
      in.unread(start);
      if (!Arrays.equals(start, ZIP_START)) {
        return read(new TextFile(in, file.toString(), encoding), file);
      }
      return readZip(in, file, encoding);
    }
  }

  private static Gazetteer readZip(InputStream in, Path file, @Nullable Charset encoding)
      throws IOException {
    try (ZipInputStream zip = new ZipInputStream(in, ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = Chars.lower(entry.getName());
        if ((name.endsWith(".txt") || name.endsWith(".tsv")) && !name.endsWith("readme.txt")) {
          return read(new TextFile(zip, file + "!" + entry.getName(), encoding), file);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new InvalidFormatException(file + ": The zip is cut off or damaged. Copy it again.", e);
    }
    throw new InvalidFormatException(
        file
            + ": This zip or workbook holds no .txt or .tsv file. Save the table as text with tabs.");
  }

  private static Gazetteer read(TextFile text, Path file) throws IOException {
    String first = nextRow(text);
    for (int skipped = 0; first != null && isTitle(first) && skipped < MAX_TITLE; skipped++) {
      first = nextRow(text);
    }
    if (first == null) {
      throw new InvalidFormatException(file + ": There is no table here. " + HeaderLayout.ADVICE);
    }
    boolean geoNames = GeoNamesLayout.fits(first);
    Layout layout = geoNames ? new GeoNamesLayout() : header(first, text);
    Gazetteer gazetteer = new Gazetteer(geoNames);
    String row = geoNames && !GeoNamesLayout.isHeader(first) ? first : nextRow(text);
    if (row == null) {
      throw text.error("No row follows this header. Add a row for each entry.");
    }
    for (; row != null; row = nextRow(text)) {
      try {
        // Files that were joined repeat their header.
        if (!row.equals(first) || (geoNames && !GeoNamesLayout.isHeader(row))) {
          layout.add(row, gazetteer);
        }
      } catch (InvalidFormatException e) {
        throw text.error(String.valueOf(e.getMessage()));
      }
    }
    gazetteer.complete();
    return gazetteer;
  }

  private static Layout header(String row, TextFile text) throws InvalidFormatException {
    try {
      return new HeaderLayout(row);
    } catch (InvalidFormatException e) {
      throw text.error(String.valueOf(e.getMessage()));
    }
  }

  private static boolean isTitle(String row) {
    return !HeaderLayout.fits(row) && (row.startsWith("#") || row.strip().indexOf('\t') < 0);
  }

  private static @Nullable String nextRow(TextFile text) throws IOException {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String row = line.substring(Chars.contentStart(line));
      if (!Lines.isBlank(row)) {
        return row;
      }
    }
    return null;
  }
}
