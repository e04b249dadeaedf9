package opennlp.tools.sentdetect;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.Span;

/** Takes each line that is not blank as a sentence. Only LF and CR end a line. */
public final class NewlineSentenceDetector implements SentenceDetector {
  public NewlineSentenceDetector() {}

  @Override
  public Span[] sentPosDetect(String text) {
    List<Span> lines = new ArrayList<>();
    for (int from = Chars.contentStart(text); from < text.length(); ) {
      int to = from;
      while (to < text.length() && text.charAt(to) != '\n' && text.charAt(to) != '\r') {
        to++;
      }
      Span line = new Span(from, to).trim(text);
      if (line.length() > 0) {
        lines.add(line);
      }
      from = to + 1;
    }
    return lines.toArray(new Span[0]);
  }
}
