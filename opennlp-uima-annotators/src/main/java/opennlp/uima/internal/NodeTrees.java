package opennlp.uima.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.Span;
import org.apache.uima.cas.ArrayFS;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * Trees as one annotation per node. Under each tag node is a leaf of the type {@code TK}.
 *
 * @param children an FSArray feature
 */
record NodeTrees(Type type, LabelLayer labels, Feature children, @Nullable Feature probability)
    implements TreeLayer {
  @Override
  public void create(CAS cas, TokenSequence sentence, Parse tree, List<AnnotationFS> nodes) {
    create(cas, sentence, tree, 0, nodes);
  }

  /** Adds the node's annotation before those below it. Returns the token after its last. */
  private int create(
      CAS cas, TokenSequence sentence, Parse node, int firstToken, List<AnnotationFS> nodes) {
    int place = nodes.size();
    nodes.add(cas.createAnnotation(type, sentence.begin(firstToken), sentence.end(firstToken)));
    Parse[] below = node.getChildren();
    FeatureStructure[] made = new FeatureStructure[below.length];
    int next = below.length == 0 ? firstToken + 1 : firstToken;
    for (int i = 0; i < below.length; i++) {
      int childPlace = nodes.size();
      next = create(cas, sentence, below[i], next, nodes);
      made[i] = nodes.get(childPlace);
    }
    ArrayFS<?> array = cas.createArrayFS(made.length);
    array.copyFromArray(made, 0, 0, made.length);
    AnnotationFS annotation = nodes.get(place);
    annotation.setEnd(sentence.end(next - 1));
    annotation.setFeatureValue(children, array);
    labels.write(annotation, node.getType());
    if (probability != null) {
      annotation.setDoubleValue(probability, node.getProb());
    }
    return next;
  }

  @Override
  public Tree read(TokenSequence sentence, List<AnnotationFS> nodes) {
    Tree tree = new Tree(new ArrayList<>(), new ArrayList<>());
    Set<AnnotationFS> below = new HashSet<>();
    nodes.forEach(node -> below.addAll(childrenOf(node)));
    Deque<AnnotationFS> open = new ArrayDeque<>(nodes);
    open.removeIf(below::contains);
    // A node is read once, even if the CAS links it twice or in a circle.
    while (!open.isEmpty()) {
      AnnotationFS node = open.remove();
      List<AnnotationFS> own = childrenOf(node);
      Span span = sentence.tokensIn(node, labels.read(node));
      if (span != null && span.getType() != null && !own.isEmpty()) {
        boolean isTag = own.size() == 1 && childrenOf(own.get(0)).isEmpty();
        (isTag ? tree.tags() : tree.phrases()).add(span);
      }
      own.stream().filter(below::remove).forEach(open::add);
    }
    return tree;
  }

  private List<AnnotationFS> childrenOf(AnnotationFS node) {
    List<AnnotationFS> found = new ArrayList<>();
    if (node.getFeatureValue(children) instanceof ArrayFS<?> array) {
      for (int i = 0; i < array.size(); i++) {
        FeatureStructure child = array.get(i);
        if (child instanceof AnnotationFS annotation && type.equals(annotation.getType())) {
          found.add(annotation);
        }
      }
    }
    return found;
  }
}
