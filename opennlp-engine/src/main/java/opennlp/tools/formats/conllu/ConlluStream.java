package opennlp.tools.formats.conllu;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;

/** Reads the sentences of a CoNLL-U file. */
public final class ConlluStream extends FilterObjectStream<String, ConlluSentence> {
  private final Lines lines;

  /** Detects the encoding. */
  public ConlluStream(InputStreamFactory in) throws IOException {
    this(in, null);
  }

  /** With a null encoding, it is detected. */
  public ConlluStream(InputStreamFactory in, @Nullable Charset encoding) throws IOException {
    super(new Lines(new PlainTextByLineStream(in, encoding)));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable ConlluSentence read() throws IOException {
    List<ConlluWordLine> words = new ArrayList<>();
    List<ConlluWordLine> all = new ArrayList<>();
    Map<String, String> comments = new HashMap<>();
    String location = "";
    for (String line = lines.read(); line != null; line = lines.read()) {
      if (line.stripLeading().startsWith("#")) {
        String[] comment = line.stripLeading().substring(1).split("=", 2);
        comments.put(comment[0].strip(), comment.length == 1 ? "" : comment[1].strip());
      } else if (!Lines.isBlank(line)) {
        location = words.isEmpty() ? lines.location() : location;
        ConlluWordLine word = lines.parse(line, text -> next(words, text));
        all.add(word);
        if (!word.isEmptyNode()) {
          words.add(word);
        }
      } else if (!words.isEmpty()) {
        break;
      }
    }
    return words.isEmpty() ? null : new ConlluSentence(words, all, comments, location);
  }

  private static ConlluWordLine next(List<ConlluWordLine> words, String line)
      throws InvalidFormatException {
    ConlluWordLine word = ConlluWordLine.parse(line);
    if (!words.isEmpty() && word.restartsAfter(words.get(words.size() - 1))) {
      throw new InvalidFormatException(
          "The IDs start again in the middle of a sentence. Put a blank line between the sentences.");
    }
    return word;
  }
}
