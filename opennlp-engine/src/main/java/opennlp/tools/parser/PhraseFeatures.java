package opennlp.tools.parser;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import org.jspecify.annotations.Nullable;

/** Writes the features of a phrase's children and surroundings, which the check models read. */
final class PhraseFeatures {
  private static final Part FIRST = new Part("cbegin");
  private static final Part LAST = new Part("clast");
  private static final Part PRODUCTION = new Part("p=");
  private static final Part WITH_MARKS = new Part("pp=");
  private static final Part ARROW = new Part("->");

  /** The names of the offsets -2 to 2. */
  private static final Part[] AROUND =
      IntStream.rangeClosed(-2, 2).mapToObj(offset -> new Part("s" + offset)).toArray(Part[]::new);

  private PhraseFeatures() {}

  static void ends(FeatureBuffer out, Part type, Node first, Node last) {
    end(out, FIRST, type, first);
    end(out, LAST, type, last);
  }

  private static void end(FeatureBuffer out, Part name, Part type, Node child) {
    out.start(name).add('=').add(child.typeAndWord).add('|').add(type).end();
    out.start(name).add('*').add('=').add(child.type).add('|').add(type).end();
  }

  /** {@code p=S->NP,VP}, and the same with the marks after each child but the last. */
  static void productions(
      FeatureBuffer out, Part type, List<Node> children, IntFunction<Marks> after) {
    production(out.start(PRODUCTION), type, children).end();
    out.start(WITH_MARKS).add(type).add(ARROW);
    for (int i = 0; i < children.size() - 1; i++) {
      out.add(children.get(i).type).add(',');
      for (Node mark : after.apply(i).nodes) {
        out.add(mark.type).add(',');
      }
    }
    out.add(children.get(children.size() - 1).type).end();
  }

  /** Adds {@code S->NP,VP} to the feature that is being written. */
  static FeatureBuffer production(FeatureBuffer out, Part type, List<Node> children) {
    out.add(type).add(ARROW);
    for (int i = 0; i < children.size(); i++) {
      (i == 0 ? out : out.add(',')).add(children.get(i).type);
    }
    return out;
  }

  /** The node at an offset from the phrase, and the marks on its side towards the phrase. */
  static void around(FeatureBuffer out, Part type, int offset, @Nullable Node node, Marks marks) {
    Part name = AROUND[offset + 2];
    Part brief = new Part(type, Node.BAR, node == null ? Slot.MISSING : node.type);
    Part full = node == null ? brief : new Part(node.word, Node.BAR, brief);
    if (marks.nodes.length == 0) {
      out.start(name).add('=').add(full).end();
      out.start(name).add('*').add('=').add(brief).end();
      return;
    }
    out.start(name).add('=').add(full).add('|').add(marks.nodes[0].type).end();
    for (Node mark : marks.nodes) {
      out.start(name).add('*').add('=').add(brief).add('|').add(mark.type).end();
      out.start(name).add('*').add('=').add(type).add('|').add(mark.type).end();
    }
  }
}
