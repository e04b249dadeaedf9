package opennlp.engine.corpus;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.Span;

/** Reads spans from tags such as {@code B-NP}, {@code I-NP} and {@code O}. */
public final class TaggedSpans {
  private TaggedSpans() {}

  /**
   * {@code I-X} continues an open span of type X, and any other tag but {@code O} starts a span, so
   * IOB1 and IOB2 are both read. The type is the tag from its third character on.
   */
  public static Span[] of(String[] tags) {
    List<Span> spans = new ArrayList<>();
    for (int start = 0, end; start < tags.length; start = end) {
      end = start + 1;
      if (!tags[start].equals("O")) {
        String type = tags[start].substring(Math.min(2, tags[start].length()));
        while (end < tags.length && continues(tags[end], type)) {
          end++;
        }
        spans.add(new Span(start, end, type));
      }
    }
    return spans.toArray(new Span[0]);
  }

  private static boolean continues(String tag, String type) {
    return tag.length() == type.length() + 2 && tag.startsWith("I-") && tag.endsWith(type);
  }
}
