package opennlp.tools.cmdline.annotate;

import java.util.HashMap;
import java.util.Map;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.uima.Parse;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/** The trees of a document in Penn Treebank brackets, each on one line. */
final class TreeLines {
  private final Map<Integer, Parse> roots = new HashMap<>();

  TreeLines(CAS cas) {
    for (Parse node : cas.select(Parse.class)) {
      String type = node.getParseType();
      if (AbstractBottomUpParser.TOP_NODE.equals(type)
          || AbstractBottomUpParser.INC_NODE.equals(type)) {
        roots.put(node.getBegin(), node);
      }
    }
  }

  /** Returns the tree that starts at an offset, or null if none does. */
  @Nullable String at(int begin) {
    Parse root = roots.get(begin);
    return root == null ? null : append(root, new StringBuilder()).toString();
  }

  private static StringBuilder append(Parse node, StringBuilder out) {
    int children = node.getChildren().size();
    if (children == 0) {
      return out.append(node.getCoveredText().replace("(", "-LRB-").replace(")", "-RRB-"));
    }
    out.append('(').append(node.getParseType());
    for (int i = 0; i < children; i++) {
      append((Parse) node.getChildren(i), out.append(' '));
    }
    return out.append(')');
  }
}
