package opennlp.tools.parser;

import static java.util.Objects.requireNonNull;
import static opennlp.tools.parser.AbstractBottomUpParser.TOK_NODE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.engine.hash.Part;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;

/** Makes the nodes of one sentence. */
final class Nodes {
  private final Parse sentence;
  private final HeadRules rules;
  private final Set<String> punctuation;
  private final Parse[] tokens;
  private final Part[] words;
  private final Map<String, Part> types = new HashMap<>();

  /** Takes the tokens of any tree; of a node that has no {@code TK} below it, its children. */
  Nodes(Parse sentence, HeadRules rules) {
    this.sentence = sentence;
    this.rules = rules;
    punctuation = rules.getPunctuationTags();
    Parse[] found = sentence.getTokenNodes();
    tokens = found.length > 0 ? found : sentence.getChildren();
    words = new Part[tokens.length];
    for (int i = 0; i < tokens.length; i++) {
      words[i] = new Part(tokens[i].getCoveredText());
      tokens[i] =
          new Parse(sentence.getText(), tokens[i].getSpan(), TOK_NODE, tokens[i].getProb(), i);
    }
  }

  int length() {
    return words.length;
  }

  String[] words() {
    return Stream.of(words).map(Part::text).toArray(String[]::new);
  }

  Part type(String name) {
    return types.computeIfAbsent(name, Part::new);
  }

  Node[] tagged(Sequence tags) {
    List<String> names = tags.getOutcomes();
    double[] probabilities = tags.getProbs();
    Node[] nodes = new Node[tokens.length];
    Arrays.setAll(nodes, i -> tag(i, names.get(i), probabilities[i]));
    return nodes;
  }

  Node tag(int index, String tag, double probability) {
    Parse parse = new Parse(sentence.getText(), tokens[index].getSpan(), tag, probability, index);
    parse.children().add(tokens[index]);
    return new Node(parse, type(tag), words[index], List.of(), punctuation.contains(tag));
  }

  /** A phrase with the head that the rules find among some of its children. */
  Node phrase(Part type, List<Node> children, List<Node> headedFrom, double probability) {
    return phrase(
        type,
        children,
        requireNonNull(rules.getHead(parses(headedFrom), type.text())),
        probability);
  }

  Node phrase(Part type, List<Node> children, Parse head, double probability) {
    Parse[] parses = parses(children);
    // In training, marks may be doubled, and so out of order.
    int start = parses[0].getSpan().getStart();
    Span span = new Span(start, Math.max(start, parses[parses.length - 1].getSpan().getEnd()));
    Parse parse =
        new Parse(sentence.getText(), span, type.text(), probability, Arrays.asList(parses));
    parse.setHead(head);
    Part word = head.isPosTag() ? words[head.getHeadIndex()] : new Part(head.getCoveredText());
    return new Node(parse, type, word, children, false);
  }

  /** The result: a tree that shares nothing with the search. */
  Parse root(String type, List<Node> children, double score) {
    Parse root =
        new Parse(sentence.getText(), sentence.getSpan(), type, score, List.of(parses(children)));
    if (!children.isEmpty()) {
      root.setHead(children.get(0).parse.getHead());
    }
    return root.copy();
  }

  private static Parse[] parses(List<Node> nodes) {
    Parse[] parses = new Parse[nodes.size()];
    for (int i = 0; i < parses.length; i++) {
      parses[i] = nodes.get(i).parse;
    }
    return parses;
  }
}
