package opennlp.tools.formats.brat;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A text and the spans that are marked in it. Relations, events and notes are not read. */
public final class BratDocument {
  private static final Pattern OTHER_ID = Pattern.compile("[REAMN]\\S*\\d\\S*|[#*]\\S*");

  private static final int MAX_LAYERS = 100;

  private final String id;
  private final String text;
  private final List<Span> spans;
  private final List<Span> fragments;

  private BratDocument(String id, String text, List<Span> spans, List<Span> fragments) {
    this.id = id;
    this.text = text;
    this.spans = spans;
    this.fragments = fragments;
  }

  /**
   * Reads {@code x.ann} and the {@code x.txt} beside it.
   *
   * @param file either of the two
   * @param encoding that of both; null to detect it
   * @throws InvalidFormatException if a span's offsets do not lead to the words that it quotes
   */
  public static BratDocument read(Path file, @Nullable Charset encoding) throws IOException {
    String text = TextFile.read(part(file, "txt"), encoding);
    List<TextBound> bounds = new ArrayList<>();
    try (Lines lines = CorpusFiles.lines(part(file, "ann"), encoding)) {
      for (String line = lines.read(); line != null; line = lines.read()) {
        String[] items = Chars.split(line);
        if (items.length > 0 && items[0].startsWith("T")) {
          bounds.add(lines.parse(line, span -> TextBound.parse(span, lines.location())));
        } else if (items.length > 0 && !OTHER_ID.matcher(items[0]).matches()) {
          throw new InvalidFormatException(
              lines.location()
                  + ": "
                  + Chars.quote(items[0])
                  + " is no ID. Start each line with one, such as T1 or R1, or with #.");
        }
      }
    }
    requireFewLayers(text, bounds);
    Counting counting = Counting.of(text, bounds);
    return new BratDocument(
        stem(file), text, counting.spans(bounds, true), counting.spans(bounds, false));
  }

  /** Each span is read through, so without a limit the time would grow with text times spans. */
  private static void requireFewLayers(String text, List<TextBound> bounds)
      throws InvalidFormatException {
    long covered = 0;
    for (TextBound bound : bounds) {
      covered += bound.extent(text.length());
      if (covered > (long) MAX_LAYERS * text.length()) {
        throw new InvalidFormatException(
            bound.location()
                + ": The spans so far cover the text more than "
                + MAX_LAYERS
                + " times. Correct their offsets, or remove some.");
      }
    }
  }

  private static String stem(Path file) {
    String name = CorpusFiles.plainName(file);
    int dot = name.lastIndexOf('.');
    return file.resolveSibling(dot < 0 ? name : name.substring(0, dot)).toString();
  }

  private static Path part(Path file, String extension) throws FileNotFoundException {
    Path part = find(file, extension);
    if (part == null) {
      throw new FileNotFoundException(
          stem(file) + "." + extension + ": no such file. A brat document has a .txt and a .ann.");
    }
    return part;
  }

  /** The file of the same document with this extension, or null. */
  static @Nullable Path find(Path file, String extension) {
    for (String ending :
        List.of(extension, extension + ".gz", extension.toUpperCase(Locale.ROOT))) {
      Path part = file.getFileSystem().getPath(stem(file) + "." + ending);
      if (Files.isRegularFile(part)) {
        return part;
      }
    }
    return null;
  }

  /** The path of the files, without extension. */
  public String getId() {
    return id;
  }

  /** The text with its line ends as they are, and without a byte-order mark. */
  public String getText() {
    return text;
  }

  /**
   * The spans with their types, by start and then the longer first. They may overlap. Their offsets
   * are indexes of {@link #getText}, however the file counts. Each is trimmed of white space, and
   * fragments with more than white space between them are spans of their own.
   */
  public List<Span> getSpans() {
    return spans;
  }

  /** The same with every fragment as a span of its own. brat cuts a span at each line end. */
  public List<Span> getFragments() {
    return fragments;
  }
}
