package opennlp.tools.coref;

import static opennlp.tools.coref.FeatureWriter.bucket;
import static opennlp.tools.coref.FeatureWriter.flag;

import java.util.stream.IntStream;
import opennlp.engine.hash.Part;
import opennlp.tools.util.Span;

/**
 * The two edges of a mention: where each may lie, as the index of the token after it, and its
 * features.
 */
enum Edge {
  START {
    @Override
    int[] options(Markable markable) {
      int first = Math.min(markable.start, markable.head - NEARBY);
      return IntStream.rangeClosed(
              Math.max(0, Math.max(first, markable.head - REACH)), markable.head)
          .toArray();
    }

    @Override
    void write(FeatureWriter out, Discourse discourse, Markable markable, int edge) {
      Words words = markable.words;
      String side = side(edge, markable.start);
      out.scope(markable.syntax.parsed ? PARSED_START : SHALLOW_START);
      out.put("side", side, markable.type);
      out.put("labels", side, markable.syntax.opening(edge), markable.role.name());
      out.put("outline", side, words.outline(edge - 1), words.outline(edge));
      out.put("shallow", side, side(edge, markable.shallowPhrase.start), words.tag(edge));
      out.scope(ANY_START);
      writeBoundary(out, discourse, markable, edge);
      out.put("length", markable.type, bucket(markable.head - edge));
      out.put(
          "spans",
          contents(words, edge, markable.head),
          flag(markable.kind == Markable.Kind.COORDINATION));
      out.put("first", markable.type, words.tag(edge), flag(edge == markable.head));
    }
  },

  END {
    @Override
    int[] options(Markable markable) {
      Words words = markable.words;
      int last =
          Math.min(
              words.size,
              markable.head + (markable.kind == Markable.Kind.PRONOUN ? NEARBY : REACH));
      return IntStream.rangeClosed(markable.head + 1, last)
          .filter(edge -> edge <= markable.head + 2 || edge == markable.end || canEnd(words, edge))
          .toArray();
    }

    @Override
    void write(FeatureWriter out, Discourse discourse, Markable markable, int edge) {
      Words words = markable.words;
      Syntax syntax = markable.syntax;
      String side = side(edge, markable.end);
      String link = edge == markable.head + 1 ? "" : words.outline(markable.head + 1);
      String contents = contents(words, markable.head + 1, edge);
      Phrase spanning = syntax.spanning(edge);
      out.scope(syntax.parsed ? PARSED_END : SHALLOW_END);
      out.put("side", side, markable.type);
      out.put("labels", side, syntax.closing(edge - 1), syntax.opening(edge));
      out.put("within", side, spanning.label, side(spanning.depth, markable.phrase.depth));
      out.put("own", side, flag(spanning.head == markable.head), words.outline(edge));
      out.put("beyond", side, words.outline(markable.end), markable.role.name());
      out.put("spans", side, contents);
      out.put("role", markable.role.name(), contents, words.tag(edge));
      out.put("shallow", side, side(edge, markable.shallowPhrase.end), link);
      out.scope(ANY_END);
      writeBoundary(out, discourse, markable, edge);
      out.put("length", markable.type, bucket(edge - markable.head));
      out.put("link", markable.type, link);
      out.put("linkSpans", link, contents);
      out.put("linkNext", link, words.outline(edge));
      out.put("headLink", markable.stem, link);
      out.put("roleLink", markable.role.name(), link, words.tag(markable.head + 2));
      out.put("next2", flag(link.isEmpty()), words.outline(edge), words.tag(edge + 1));
      out.put("firstMention", flag(markable.entity.first == markable), link);
    }
  };

  /** A mention reaches at most so many tokens from its head. */
  static final int REACH = 50;

  private static final int NEARBY = 6;
  private static final Part PARSED_START = new Part("tree start ");
  private static final Part SHALLOW_START = new Part("flat start ");
  private static final Part ANY_START = new Part("start ");
  private static final Part PARSED_END = new Part("tree end ");
  private static final Part SHALLOW_END = new Part("flat end ");
  private static final Part ANY_END = new Part("end ");

  /** In rising order. The edge of the head itself is among them. */
  abstract int[] options(Markable markable);

  abstract void write(FeatureWriter out, Discourse discourse, Markable markable, int edge);

  private static boolean canEnd(Words words, int edge) {
    String last = words.tag(edge - 1);
    if (Tags.isPunctuation(last)) {
      return last.equals("-RRB-") || last.equals("''");
    }
    return words.isNoun(edge - 1)
        || last.equals("POS")
        || last.equals("CD")
        || last.equals("PRP")
        || Tags.isPunctuation(words.tag(edge))
        || words.isVerb(edge)
        || words.is(edge, "CC");
  }

  private static String side(int value, int expected) {
    return value == expected ? "at" : value < expected ? "below" : "above";
  }

  private static void writeBoundary(
      FeatureWriter out, Discourse discourse, Markable markable, int edge) {
    Words words = markable.words;
    Span name = words.name(edge);
    out.put("left", words.word(edge - 1));
    out.put("right", words.word(edge));
    out.put("tags", words.tag(edge - 1), words.tag(edge));
    out.put(
        "name",
        name == null ? "" : flag(name.getStart() == edge),
        flag(words.name(edge - 1) != null));
    out.put(
        "recurs",
        flag(discourse.recurs(words, edge)),
        words.tag(edge),
        flag(markable.kind == Markable.Kind.NAME));
  }

  /** What a run of tokens holds that tells against its being part of one phrase. */
  private static String contents(Words words, int from, int to) {
    int commas = 0;
    int finite = 0;
    int open = 0;
    boolean relative = false;
    boolean preposition = false;
    boolean conjunction = false;
    for (int token = from; token < to; token++) {
      switch (words.tag(token)) {
        case ",", ":", "." -> commas++;
        case "VBZ", "VBD", "VBP", "MD" -> finite++;
        case "-LRB-", "``" -> open++;
        case "-RRB-", "''" -> open--;
        case "WDT", "WP", "WP$", "WRB" -> relative = true;
        case "IN", "TO" -> preposition = true;
        case "CC" -> conjunction = true;
        default -> {}
      }
    }
    return open != 0
        ? "open"
        : Math.min(commas, 2)
            + flag(relative)
            + Math.min(finite, 2)
            + flag(preposition)
            + flag(conjunction);
  }
}
