package opennlp.tools.formats;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.corpus.Lines;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads the sentences of Árvores Deitadas, whose trees have a node to a line. */
final class AdReader implements Streams.Next<Lines, AdSentence> {
  private static final int MAX_DEPTH = 500;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern MARK = Pattern.compile("=*?([^=\\p{L}\\p{N}]++|=)");
  private static final Pattern NODE = Pattern.compile("([=-]*+)([^:]++):([^(\\s]++)(.*)");
  private static final Pattern LEMMA = Pattern.compile("\\s*+(?:\".*\"|'.*')");
  private static final Pattern LABEL = Pattern.compile("\\G\\s*+<([^<>]*+)>");

  private boolean inTitle;

  /** A phrase that may get further children. */
  private record Open(int depth, AdNode.Phrase phrase) {}

  static ObjectStream<AdSentence> open(CorpusSource source) throws IOException {
    return Streams.reading(new Lines(source.lines()), new AdReader());
  }

  @Override
  public @Nullable AdSentence from(Lines lines) throws IOException {
    for (String line; (line = lines.next(String::strip)) != null; ) {
      if (isTag(line, "s")) {
        return sentence(lines);
      }
      if (line.startsWith("SOURCE") || line.equals("</s>")) {
        throw new InvalidFormatException(
            lines.location() + ": This line is in no sentence. Put <s> before the sentence.");
      }
      inTitle = isTag(line, "t") || (inTitle && !line.equals("</t>"));
    }
    return null;
  }

  private static boolean isTag(String line, String name) {
    return line.endsWith(">") && Chars.split(line.replace('>', ' ') + " .")[0].equals("<" + name);
  }

  private AdSentence sentence(Lines lines) throws IOException {
    String start = lines.location();
    String header = inside(lines, start);
    if (header != null && header.startsWith("SOURCE")) {
      header = inside(lines, start);
    }
    int idEnd = header == null ? 0 : Chars.findWhitespace(header, 0, header.length());
    Matcher number = NUMBER.matcher(header == null ? "" : header.substring(0, idEnd));
    if (header == null || !number.find()) {
      throw new InvalidFormatException(
          lines.location()
              + ": The sentence lacks its ID. After SOURCE, write a line such as \"CF1-1 Rui mora.\"");
    }
    AdNode.Phrase root = new AdNode.Phrase("", new ArrayList<>());
    Deque<Open> open = new ArrayDeque<>(List.of(new Open(-1, root)));
    boolean alternative = false;
    for (String line; (line = inside(lines, start)) != null; ) {
      alternative |= line.startsWith("&&");
      if (!alternative && !line.matches("A\\d+") && !line.startsWith("###")) {
        add(line, open, lines);
      }
    }
    return new AdSentence(number.group(), inTitle, header.substring(idEnd).strip(), root);
  }

  /** The next line of a sentence; null at its end. */
  private static @Nullable String inside(Lines lines, String start) throws IOException {
    String line = lines.next(String::strip);
    if (line == null || isTag(line, "s")) {
      throw new InvalidFormatException(
          start + ": The sentence that starts here is never closed. Add </s> after its tree.");
    }
    return line.equals("</s>") ? null : line;
  }

  private static void add(String line, Deque<Open> open, Lines lines) throws IOException {
    Matcher mark = MARK.matcher(line);
    Matcher node = NODE.matcher(line);
    if (mark.matches()) {
      attach(AdNode.Word.mark(mark.group(1)), mark.start(1), open);
    } else if (node.matches()) {
      attach(node(node.group(2), node.group(3), node.group(4).strip()), node.end(1), open);
    } else {
      // The large corpora were parsed by machine, and have more such lines than a user could mend.
      Notices.warn(
          lines.location() + ": " + Chars.quote(line) + " is no node of a tree, and is left out.");
    }
    if (open.size() > MAX_DEPTH) {
      throw new InvalidFormatException(
          lines.location() + ": Phrases are nested more than " + MAX_DEPTH + " deep.");
    }
  }

  private static void attach(AdNode node, int depth, Deque<Open> open) {
    while (open.element().depth >= depth) {
      open.pop();
    }
    open.element().phrase.children().add(node);
    if (node instanceof AdNode.Phrase phrase) {
      open.push(new Open(depth, phrase));
    }
  }

  /** The rest of a word's line is {@code ("lemma" <label> features) text}. */
  private static AdNode node(String function, String form, String rest) {
    int close = rest.lastIndexOf(')', rest.length() - 2);
    while (close > 0 && !Chars.isWhitespace(rest.charAt(close + 1))) {
      close = rest.lastIndexOf(')', close - 1);
    }
    if (!rest.startsWith("(") || close < 0) {
      return new AdNode.Phrase(form, new ArrayList<>());
    }
    Matcher lemma = LEMMA.matcher(rest).region(1, close);
    String details = rest.substring(lemma.lookingAt() ? lemma.end() : 1, close);
    List<String> labels = new ArrayList<>();
    int end = 0;
    for (Matcher label = LABEL.matcher(details); label.find(); end = label.end()) {
      labels.add(label.group(1));
    }
    List<String> features = List.of(Chars.split(details.substring(end)));
    return new AdNode.Word(rest.substring(close + 1).strip(), function, form, labels, features);
  }
}
