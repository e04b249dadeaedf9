package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.uima.internal.AnnotatedText.Link;
import opennlp.uima.internal.AnnotatedText.Mention;
import opennlp.uima.internal.AnnotatedText.Node;
import opennlp.uima.internal.AnnotatedText.Phrase;
import opennlp.uima.internal.AnnotatedText.Sentence;
import opennlp.uima.internal.AnnotatedText.Token;
import org.apache.uima.cas.ArrayFS;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** Finds the suite's types in a CAS by name, since a user's pipeline may declare only some. */
final class SuiteTypes {
  private static final String PACKAGE = "opennlp.uima.";
  private static final List<String> NAME_TYPES =
      List.of("Date", "Time", "Money", "Percentage", "Person", "Organization", "Location");

  private final CAS cas;
  private final @Nullable Feature parseType;
  private final @Nullable Feature children;

  SuiteTypes(CAS cas) {
    this.cas = cas;
    parseType = feature("Parse:parseType");
    children = feature("Parse:children");
  }

  AnnotatedText read() {
    return new AnnotatedText(
        Objects.requireNonNullElse(cas.getDocumentText(), ""),
        cas.getDocumentLanguage(),
        all("Sentence", found -> new Sentence(found.getBegin(), found.getEnd())),
        tokens(),
        phrases("Chunk", "chunkType"),
        names(),
        trees(),
        mentions(),
        phrases("Category", "category"),
        links());
  }

  private List<Token> tokens() {
    Feature pos = feature("Token:pos");
    Feature xpos = feature("Token:xpos");
    Feature lemma = feature("Token:lemma");
    return all(
        "Token",
        token ->
            new Token(
                token.getBegin(),
                token.getEnd(),
                value(token, pos),
                value(token, xpos),
                value(token, lemma)));
  }

  private List<Phrase> phrases(String type, String labelFeature) {
    Feature label = feature(type + ":" + labelFeature);
    return all(type, found -> new Phrase(found.getBegin(), found.getEnd(), text(found, label)));
  }

  private List<Phrase> names() {
    List<Phrase> names = new ArrayList<>();
    for (String type : NAME_TYPES) {
      String label = type.toLowerCase(Locale.ROOT);
      names.addAll(all(type, name -> new Phrase(name.getBegin(), name.getEnd(), label)));
    }
    names.addAll(phrases("Name", "nameType"));
    names.sort(Comparator.comparingInt(Phrase::begin).thenComparingInt(name -> -name.end()));
    return names;
  }

  private List<Node> trees() {
    return all("Parse", node -> node).stream().filter(this::isRoot).map(this::tree).toList();
  }

  private boolean isRoot(AnnotationFS node) {
    String label = value(node, parseType);
    return AbstractBottomUpParser.TOP_NODE.equals(label)
        || AbstractBottomUpParser.INC_NODE.equals(label);
  }

  private Node tree(AnnotationFS node) {
    List<Node> below = new ArrayList<>();
    if (children != null && node.getFeatureValue(children) instanceof ArrayFS<?> array) {
      for (int i = 0; i < array.size(); i++) {
        if (array.get(i) instanceof AnnotationFS child
            && !AbstractBottomUpParser.TOK_NODE.equals(value(child, parseType))) {
          below.add(tree(child));
        }
      }
    }
    return new Node(node.getBegin(), node.getEnd(), text(node, parseType), below);
  }

  private List<Mention> mentions() {
    Feature chain = feature("Mention:chain");
    return chain == null
        ? List.of()
        : all("Mention", m -> new Mention(m.getBegin(), m.getEnd(), m.getIntValue(chain)));
  }

  private List<Link> links() {
    Feature id = feature("Link:id");
    Feature name = feature("Link:name");
    return all(
        "Link", link -> new Link(link.getBegin(), link.getEnd(), text(link, id), text(link, name)));
  }

  private <T> List<T> all(String typeName, Function<AnnotationFS, T> copy) {
    Type type = cas.getTypeSystem().getType(PACKAGE + typeName);
    List<T> copies = new ArrayList<>();
    if (type != null) {
      for (AnnotationFS annotation : cas.getAnnotationIndex(type)) {
        copies.add(copy.apply(annotation));
      }
    }
    return copies;
  }

  private @Nullable Feature feature(String name) {
    return cas.getTypeSystem().getFeatureByFullName(PACKAGE + name);
  }

  private static @Nullable String value(AnnotationFS annotation, @Nullable Feature feature) {
    return feature == null ? null : annotation.getStringValue(feature);
  }

  private static String text(AnnotationFS annotation, @Nullable Feature feature) {
    return Objects.requireNonNullElse(value(annotation, feature), "");
  }
}
