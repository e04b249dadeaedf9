package opennlp.dkpro.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.Span;
import opennlp.uima.internal.SpanType;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.TreeLayer;
import org.apache.uima.cas.ArrayFS;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;

/**
 * Trees under a {@code ROOT}, with links both ways. Their leaves are the tokens, which hold the
 * tags. A token that has no tag of its language's own set gets the parser's.
 */
record Constituents(
    SpanType phrases,
    Subtypes subtypes,
    Feature children,
    Feature parent,
    Feature tokenParent,
    PartsOfSpeech tags)
    implements TreeLayer {
  private static final String ROOT = "ROOT";

  @Override
  public Type type() {
    return phrases.type();
  }

  @Override
  public void create(CAS cas, TokenSequence sentence, Parse tree, List<AnnotationFS> nodes) {
    Deque<AnnotationFS> tokens = new ArrayDeque<>();
    for (int i = 0; i < sentence.words().length; i++) {
      tokens.add(sentence.token(i));
    }
    phrase(cas, tree, ROOT, tokens, nodes);
  }

  /** Makes a node over the next tokens, and takes those from the queue. */
  private AnnotationFS phrase(
      CAS cas, Parse node, String label, Deque<AnnotationFS> tokens, List<AnnotationFS> nodes) {
    int begin = tokens.element().getBegin();
    AnnotationFS phrase = cas.createAnnotation(subtypes.of(label), begin, begin);
    phrases.write(phrase, label, node.getProb());
    nodes.add(phrase);
    Parse[] below = node.getChildren();
    AnnotationFS[] made = new AnnotationFS[below.length];
    for (int i = 0; i < made.length; i++) {
      Parse child = below[i];
      if (child.isPosTag() || child.getChildCount() == 0) {
        made[i] = tokens.remove();
        made[i].setFeatureValue(tokenParent, phrase);
        if (child.isPosTag() && tags.read(made[i]) == null) {
          tags.write(made[i], child.getType());
        }
      } else {
        made[i] = phrase(cas, child, child.getType(), tokens, nodes);
        made[i].setFeatureValue(parent, phrase);
      }
      phrase.setEnd(made[i].getEnd());
    }
    ArrayFS<?> array = cas.createArrayFS(made.length);
    array.copyFromArray(made, 0, 0, made.length);
    phrase.setFeatureValue(children, array);
    return phrase;
  }

  @Override
  public void finish(CAS cas) {
    tags.finish(cas);
  }

  @Override
  public Tree read(TokenSequence sentence, List<AnnotationFS> nodes) {
    Tree tree = new Tree(new ArrayList<>(), new ArrayList<>());
    Set<AnnotationFS> below = new HashSet<>();
    nodes.forEach(node -> below.addAll(phrasesUnder(node)));
    Deque<AnnotationFS> open = new ArrayDeque<>(nodes);
    open.removeIf(below::contains);
    // A node is read once, even if the CAS links it twice or in a circle.
    while (!open.isEmpty()) {
      AnnotationFS node = open.remove();
      String label = phrases.label(node);
      Span span =
          sentence.tokensIn(node, ROOT.equals(label) ? AbstractBottomUpParser.TOP_NODE : label);
      if (span != null && label != null) {
        tree.phrases().add(span);
      }
      phrasesUnder(node).stream().filter(below::remove).forEach(open::add);
    }
    for (int i = 0; !tree.phrases().isEmpty() && i < sentence.words().length; i++) {
      String tag = tags.fine().read(sentence.token(i));
      if (tag != null) {
        tree.tags().add(new Span(i, i + 1, tag));
      }
    }
    return tree;
  }

  private List<AnnotationFS> phrasesUnder(AnnotationFS node) {
    List<AnnotationFS> found = new ArrayList<>();
    if (node.getFeatureValue(children) instanceof ArrayFS<?> array) {
      for (int i = 0; i < array.size(); i++) {
        FeatureStructure child = array.get(i);
        if (child instanceof AnnotationFS phrase
            && node.getCAS().getTypeSystem().subsumes(type(), phrase.getType())) {
          found.add(phrase);
        }
      }
    }
    return found;
  }
}
