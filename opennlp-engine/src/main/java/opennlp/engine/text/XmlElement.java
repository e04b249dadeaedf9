package opennlp.engine.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.tools.util.InvalidFormatException;

/** An element of a dictionary, descriptor or corpus, which knows its line for error messages. */
public final class XmlElement {
  private final String name;
  private final Map<String, String> attributes;
  private final int line;
  final List<XmlElement> children = new ArrayList<>();
  final StringBuilder text = new StringBuilder();

  /** How much of its parent's text comes before it. */
  private final int offset;

  XmlElement(String name, Map<String, String> attributes, int line, int offset) {
    this.offset = offset;
    this.name = name;
    this.attributes = attributes;
    this.line = line;
  }

  public String name() {
    return name;
  }

  public Map<String, String> attributes() {
    return attributes;
  }

  /** The value of an attribute that must be there. */
  public String required(String attribute) throws InvalidFormatException {
    String value = attributes.get(attribute);
    if (value == null) {
      throw error("<" + name + "> has no " + attribute + " attribute. Add one.");
    }
    return value;
  }

  public List<XmlElement> children() {
    return children;
  }

  /** The text directly inside the element, untrimmed. */
  public String text() {
    return text.toString();
  }

  /** The text before, inside and after each child, in order. */
  public List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (XmlElement child : children) {
      pieces.add(text.substring(start, child.offset));
      pieces.add(child.allText());
      start = child.offset;
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** The text inside the element and its descendants, untrimmed. */
  public String allText() {
    return String.join("", pieces());
  }

  public InvalidFormatException error(String message) {
    return new InvalidFormatException("line " + line + ": " + message);
  }
}
