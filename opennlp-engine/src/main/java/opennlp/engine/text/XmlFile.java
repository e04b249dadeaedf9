package opennlp.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads untrusted XML: a DOCTYPE is refused before anything in it is followed. */
public final class XmlFile {
  private static final int MAX_DEPTH = 100;
  private static final String UNNAMED = "An XML file";

  private XmlFile() {}

  /** Receives the children of the root one by one, so that a long file is never held whole. */
  public interface ChildHandler {
    void accept(XmlElement root, XmlElement child) throws InvalidFormatException;
  }

  /** Reads the whole tree. The stream stays open. */
  public static XmlElement read(InputStream in) throws IOException {
    return read(in, UNNAMED, null);
  }

  /** The same for a file whose name is known. A given encoding overrides the declared one. */
  public static XmlElement read(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    return read(in, name, encoding, (root, child) -> root.children.add(child));
  }

  /**
   * Hands over each child of the root, and returns the root without them. The stream stays open.
   */
  public static XmlElement read(InputStream in, ChildHandler handler) throws IOException {
    return read(in, UNNAMED, null, handler);
  }

  private static XmlElement read(
      InputStream in, String name, @Nullable Charset encoding, ChildHandler handler)
      throws IOException {
    try {
      return parse(new XmlText(in, name, encoding), handler);
    } catch (Decoding.UndecodableException e) {
      throw new InvalidFormatException("line " + e.line + ": " + e.getMessage(), e);
    }
  }

  private static XmlElement parse(XmlText text, ChildHandler handler) throws IOException {
    TreeBuilder builder = new TreeBuilder(handler, text);
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
      reader.setProperty("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH + 1));
      allowAnyNumberOfEscapes(reader);
      reader.setContentHandler(builder);
      reader.setErrorHandler(builder);
      reader.parse(new InputSource(text));
    } catch (SAXParseException e) {
      throw new InvalidFormatException(
          "line " + (e.getLineNumber() + text.skippedLines()) + ": " + e.getMessage(), e);
    } catch (SAXException e) {
      throw e.getException() instanceof InvalidFormatException cause
          ? cause
          : new InvalidFormatException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser is not available.", e);
    }
    return builder.open.getFirst();
  }

  /**
   * From Java 24 on, a file may by default have only 100,000 escaped characters. That guards
   * against entities that expand, which a parser that refuses a DOCTYPE never meets.
   */
  public static void allowAnyNumberOfEscapes(XMLReader reader) throws SAXException {
    reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
  }

  private static final class TreeBuilder extends DefaultHandler2 {
    final Deque<XmlElement> open = new ArrayDeque<>();
    private final ChildHandler handler;
    private final XmlText text;
    private @Nullable Locator locator;

    TreeBuilder(ChildHandler handler, XmlText text) {
      this.text = text;
      this.handler = handler;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
      throw new SAXParseException(
          "A DOCTYPE is not allowed, as it could read other files. Remove it.", locator);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes given)
        throws SAXException {
      if (open.size() == MAX_DEPTH) {
        throw new SAXParseException(
            "Elements are nested more than " + MAX_DEPTH + " deep.", locator);
      }
      Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new LinkedHashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getQName(i), given.getValue(i));
      }
      int line = locator == null ? 0 : locator.getLineNumber() + text.skippedLines();
      int offset = open.isEmpty() ? 0 : open.getLast().text.length();
      open.addLast(new XmlElement(name, attributes, line, offset));
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      if (open.size() > 1) {
        open.getLast().text.append(chars, start, length);
      }
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      if (open.size() == 1) {
        return;
      }
      XmlElement closed = open.removeLast();
      if (open.size() > 1) {
        open.getLast().children.add(closed);
        return;
      }
      try {
        handler.accept(open.getFirst(), closed);
        if (open.getFirst().children.isEmpty()) {
          text.release();
        }
      } catch (InvalidFormatException e) {
        throw new SAXException(e);
      }
    }
  }
}
