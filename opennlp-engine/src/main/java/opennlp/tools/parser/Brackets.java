package opennlp.tools.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** How trees are written: {@code (TOP (NP (NNS Cats)))}, with names for words that are brackets. */
final class Brackets {
  private static final List<String> SIGNS = List.of("(", ")", "{", "}", "[", "]");
  private static final List<String> NAMES =
      List.of("-LRB-", "-RRB-", "-LCB-", "-RCB-", "-LSB-", "-RSB-");

  private Brackets() {}

  static String unescape(String word) {
    return translate(word, NAMES, SIGNS);
  }

  private static String translate(String word, List<String> from, List<String> to) {
    int index = from.indexOf(word);
    return index < 0 ? word : to.get(index);
  }

  private record Open(Parse node, Iterator<Parse> children) {}

  static String print(Parse tree) {
    StringBuilder out = new StringBuilder();
    Deque<Open> open = new ArrayDeque<>();
    begin(tree, open, out);
    while (!open.isEmpty()) {
      Open top = open.element();
      if (top.children.hasNext()) {
        begin(top.children.next(), open, out.append(' '));
      } else {
        // The root of a tree that was read covers the space after its last token.
        List<Parse> children = open.pop().node.children();
        boolean spaceAfter =
            children.get(children.size() - 1).getSpan().getEnd() < top.node.getSpan().getEnd();
        out.append(spaceAfter ? " )" : ")");
      }
    }
    return out.toString();
  }

  private static void begin(Parse node, Deque<Open> open, StringBuilder out) {
    if (node.isToken()) {
      out.append(translate(node.getCoveredText(), SIGNS, NAMES));
    } else if (node.getChildCount() == 0) {
      out.append('(')
          .append(node.getType())
          .append(' ')
          .append(translate(node.getCoveredText(), SIGNS, NAMES))
          .append(')');
    } else {
      out.append('(').append(node.getType());
      open.push(new Open(node, node.children().iterator()));
    }
  }
}
