package opennlp.tools.coref;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.Span;

/**
 * The tree of a sentence, with heads. Without a parse it has only noun phrases. Nothing recurses.
 */
final class Syntax {
  final Words words;
  final boolean parsed;
  private final Phrase[] tokens;

  /** For each token, the highest phrase that starts with it, and the highest that ends with it. */
  private final Phrase[] starting;

  private final Phrase[] ending;

  /** For each token, the highest noun phrase that it heads, or its own node. */
  private final Phrase[] projections;

  /** Takes the phrases of a parser, or shallow ones, each before those in it. */
  Syntax(Words words, List<Span> phrases, boolean parsed) {
    this.words = words;
    this.parsed = parsed;
    tokens = new Phrase[words.size];
    starting = new Phrase[words.size];
    ending = new Phrase[words.size];
    List<Phrase> nodes = build(phrases);
    projections = tokens.clone();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Phrase node = nodes.get(i);
      starting[node.start] = node;
      ending[node.end - 1] = node;
      if (node.isNominal()) {
        node.head = nominalHead(node.children);
        projections[node.head] = node;
      } else if (!node.isToken()) {
        node.head = otherHead(node);
      }
    }
  }

  /** Returns all nodes but the root, each before its children. */
  private List<Phrase> build(List<Span> phrases) {
    List<Phrase> nodes = new ArrayList<>();
    Phrase open = new Phrase(Phrase.ROOT, 0, words.size, null);
    for (int token = 0, next = 0; token < words.size; token++) {
      while (open.end <= token) {
        open = open.parent;
      }
      for (; next < phrases.size() && phrases.get(next).getStart() == token; next++) {
        String label = label(phrases.get(next));
        if (!label.equals("TOP") && !label.equals("ROOT")) {
          open = new Phrase(label, token, phrases.get(next).getEnd(), open);
          nodes.add(open);
        }
      }
      tokens[token] = new Phrase(words.tag(token), token, token + 1, open);
      nodes.add(tokens[token]);
    }
    return nodes;
  }

  /** The label without a function tag. */
  private static String label(Span phrase) {
    String label = requireNonNullElse(phrase.getType(), "X");
    return label.indexOf('-') > 0 ? label.substring(0, label.indexOf('-')) : label;
  }

  private int nominalHead(List<Phrase> children) {
    Phrase noun = null;
    Phrase phrase = null;
    Phrase other = null;
    boolean closed = false;
    for (Phrase child : children) {
      boolean found = noun != null || phrase != null;
      if (child.is("CC") && found && joinsNouns(child)) {
        return child.head;
      }
      closed |=
          found
              && (child.is(",")
                  || child.is(":")
                  || child.is("-LRB-")
                  || child.is("PP")
                  || child.is("SBAR")
                  || child.is("PRN"));
      if (closed) {
        continue;
      }
      if (child.isToken() && (words.isNoun(child.head) || child.is("PRP"))) {
        noun = child;
      } else if (child.isNominal() && !words.is(child.end - 1, "POS")) {
        phrase = phrase == null ? child : phrase;
      } else if (!child.is("POS")
          && !Tags.isPunctuation(child.label)
          && (other == null || child.isToken())) {
        other = child;
      }
    }
    return (noun != null ? noun : phrase != null ? phrase : other != null ? other : children.get(0))
        .head;
  }

  private boolean joinsNouns(Phrase conjunction) {
    return conjunction.sibling(1) != null && !words.tag(conjunction.start - 1).startsWith("JJ");
  }

  /** For a verb phrase or clause, the main verb. Else the first child's head. */
  private int otherHead(Phrase node) {
    Phrase verb = null;
    for (Phrase child : node.children) {
      if (child.is("VP")) {
        return child.head;
      }
      if (verb == null && child.isToken() && words.isVerb(child.head)) {
        verb = child;
      }
    }
    return (verb == null ? node.children.get(0) : verb).head;
  }

  Phrase projection(int token) {
    return projections[token];
  }

  /** The label of the highest node that starts with the token; empty after the last. */
  String opening(int token) {
    return token < words.size ? starting[token].label : "";
  }

  String closing(int token) {
    return ending[token].label;
  }

  /** The lowest phrase that holds both the token and the one before it. */
  Phrase spanning(int token) {
    return token < words.size ? starting[token].parent : starting[0].parent;
  }
}
